package org.kigumi.analysis.frame;

import java.util.List;
import java.util.stream.Collectors;
import org.kigumi.io.Messages;
import org.kigumi.model.Element;

/** Lets one message stand for a fault that many elements share. */
public final class SharedProblem {
  private static final Messages TEXT = Messages.of(SharedProblem.class);
  private static final int MOST_NAMED = 12;

  private SharedProblem() {}

  /** A sentence, after a blank, that names all but the first. Empty if there is only that. */
  public static String besideFirst(List<? extends Element> elements) {
    List<? extends Element> others = elements.subList(1, elements.size());
    return others.isEmpty() ? "" : TEXT.get("others", others.size(), ids(others));
  }

  static String ids(List<? extends Element> elements) {
    return elements.stream()
            .limit(MOST_NAMED)
            .map(element -> String.valueOf(element.getId()))
            .collect(Collectors.joining(", "))
        + (elements.size() > MOST_NAMED ? ", …" : "");
  }
}
