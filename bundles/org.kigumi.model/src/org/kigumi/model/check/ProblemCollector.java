package org.kigumi.model.check;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.kigumi.diagnostics.InputException;
import org.kigumi.diagnostics.Problem;
import org.kigumi.io.Messages;
import org.kigumi.io.TextFile;
import org.kigumi.model.Item;

/** Collects problems, putting the item's kind, id and line in front of each. */
public final class ProblemCollector {
  private static final Messages TEXT = Messages.of(ProblemCollector.class);

  private final Set<Problem> found = new LinkedHashSet<>();
  private final Map<Problem, EObject> subjects = new HashMap<>();
  private final Map<Problem, FixableFault> faults = new HashMap<>();
  private final Set<EObject> faulty = new HashSet<>();
  private final Set<EObject> unread = new HashSet<>();

  public void error(EObject object, String text) {
    error(object, FixableFault.OTHER, text);
  }

  public void error(EObject object, FixableFault fault, String text) {
    faulty.add(itemOf(object));
    if (!unread.contains(itemOf(object))) {
      add(Problem.Severity.ERROR, object, fault, text);
    }
  }

  /**
   * For a value that could not be read. Later errors in the item would only follow from it, and are
   * dropped.
   */
  public void unreadable(EObject object, String text) {
    markUnread(object);
    add(Problem.Severity.ERROR, object, FixableFault.OTHER, text);
  }

  /** Likewise, where the fault has been reported by its line. */
  public void markUnread(EObject object) {
    faulty.add(itemOf(object));
    unread.add(itemOf(object));
  }

  public void warning(EObject object, String text) {
    warning(object, FixableFault.OTHER, text);
  }

  public void warning(EObject object, FixableFault fault, String text) {
    add(Problem.Severity.WARNING, object, fault, text);
  }

  /** Takes back an item's problems of one kind, once their common cause is known. */
  public void withdraw(EObject item, FixableFault fault) {
    found.removeIf(problem -> subjects.get(problem) == item && faultOf(problem) == fault);
  }

  /** For a line from which no item could be made. */
  public void errorAtLine(int line, String element, String text) {
    found.add(
        new Problem(
            Problem.Severity.ERROR,
            element,
            line,
            line == 0 ? text : TEXT.get("at.line", line, text)));
  }

  public boolean hasErrors() {
    return found.stream().anyMatch(Problem::isError);
  }

  public boolean isUnread(EObject item) {
    return unread.contains(item);
  }

  public boolean hasError(EObject item) {
    return faulty.contains(item);
  }

  /** Errors first, then in the order of the file. */
  public List<Problem> list() {
    return found.stream()
        .sorted(Comparator.comparing(Problem::severity).thenComparingInt(Problem::line))
        .toList();
  }

  /** The item at fault, or the document. */
  public Optional<EObject> subjectOf(Problem problem) {
    return Optional.ofNullable(subjects.get(problem));
  }

  public FixableFault faultOf(Problem problem) {
    return faults.getOrDefault(problem, FixableFault.OTHER);
  }

  public void throwIfErrors(Path file) throws InputException {
    if (hasErrors()) {
      throw new InputException(
          list().stream()
              .filter(Problem::isError)
              .map(problem -> (file.toString().isEmpty() ? "" : file + ": ") + problem.message())
              .collect(Collectors.joining("\n")));
    }
  }

  /** Such as "Wall W3 (line 45)". */
  public static String label(EObject object) {
    EObject item = itemOf(object);
    String name = (kindOf(item.eClass()) + " " + TextFile.excerpt(idOf(item))).strip();
    int line = SourceLine.lineOf(object);
    return line == 0 ? name : TEXT.get("label.line", name, line);
  }

  public static String kindOf(EClass type) {
    return MetamodelLabels.given(type)
        .orElseGet(() -> TEXT.getOr("kind." + type.getName(), type.getName()));
  }

  private void add(Problem.Severity severity, EObject object, FixableFault fault, String text) {
    Problem problem =
        new Problem(
            severity, idOf(itemOf(object)), SourceLine.lineOf(object), label(object) + ": " + text);
    found.add(problem);
    subjects.put(problem, itemOf(object));
    faults.put(problem, fault);
  }

  private static EObject itemOf(EObject object) {
    EObject container = object.eContainer();
    return object instanceof Item || container == null ? object : itemOf(container);
  }

  private static String idOf(EObject object) {
    return object instanceof Item item && item.getId() != null ? item.getId() : "";
  }
}
