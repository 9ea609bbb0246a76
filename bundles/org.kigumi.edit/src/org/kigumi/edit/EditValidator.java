package org.kigumi.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.kigumi.analysis.StepOptions;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.diagnostics.InputException;
import org.kigumi.diagnostics.Problem;
import org.kigumi.io.Messages;
import org.kigumi.model.Element;
import org.kigumi.model.House;
import org.kigumi.model.ShakeCase;
import org.kigumi.model.check.ModelCheck;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.check.ValueCheck;

/** Refuses an edit that makes one of the objects that it touches invalid in itself. */
public final class EditValidator {
  private static final Messages TEXT = Messages.of(EditValidator.class);

  private EditValidator() {}

  /**
   * An object that was faulty before may stay as faulty, so that it can be mended a step at a time.
   */
  public static void run(
      EditContext context, Collection<? extends EObject> objects, HouseEdit.Action action)
      throws InputException {
    Map<EObject, List<String>> before = new LinkedHashMap<>();
    objects.forEach(object -> before.put(object, errorsOf(context.house(), object)));
    action.apply(context);
    for (Map.Entry<EObject, List<String>> earlier : before.entrySet()) {
      List<String> errors = new ArrayList<>(errorsOf(context.house(), earlier.getKey()));
      if (errors.size() > earlier.getValue().size()) {
        errors.removeAll(earlier.getValue());
        throw new InputException(errors.getFirst());
      }
    }
  }

  /** For elements that an edit has just made. */
  public static void requireSound(House house, Collection<? extends Element> elements)
      throws InputException {
    for (Element element : elements) {
      List<String> errors = errorsOf(house, element);
      if (!errors.isEmpty()) {
        throw new InputException(errors.getFirst());
      }
    }
  }

  private static List<String> errorsOf(House house, EObject object) {
    ProblemCollector problems = new ProblemCollector();
    ValueCheck.values(object, problems);
    if (object instanceof ShakeCase saved) {
      StepOptions.check(saved, problems);
    } else if (object instanceof Element element && Geometry.isPlaced(element)) {
      EditContext.TYPES.check(house, element, problems);
    } else if (object instanceof Element) {
      problems.error(object, TEXT.get("tooFar", ModelCheck.FARTHEST));
    }
    return problems.list().stream().filter(Problem::isError).map(Problem::message).toList();
  }
}
