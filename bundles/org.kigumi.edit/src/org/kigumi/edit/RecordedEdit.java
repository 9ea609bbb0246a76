package org.kigumi.edit;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.model.House;
import org.kigumi.model.Specification;
import org.kigumi.model.check.MetamodelLabels;

/** An edit that has been made, recorded so that no edit needs an undo of its own. */
public final class RecordedEdit {
  private static final Messages TEXT = Messages.of(RecordedEdit.class);

  private final String label;
  private final ChangeDescription description;
  private final List<EObject> added;
  private final String account;

  private RecordedEdit(
      String label, ChangeDescription description, List<EObject> added, String account) {
    this.label = label;
    this.description = description;
    this.added = added;
    this.account = account;
  }

  /** Empty if the edit changed nothing. A refusal leaves the house as it was. */
  public static Optional<RecordedEdit> make(House house, HouseEdit edit) throws InputException {
    List<EObject> before = List.copyOf(house.eContents());
    ChangeRecorder recorder = new ChangeRecorder(house);
    EditContext context = new EditContext(house);
    try {
      edit.action().apply(context);
    } catch (InputException | RuntimeException failure) {
      recorder.endRecording().apply();
      throw failure;
    }
    ChangeDescription description = recorder.endRecording();
    if (description.getObjectChanges().isEmpty()) {
      return Optional.empty();
    }
    List<EObject> after = List.copyOf(house.eContents());
    List<EObject> added = without(after, before);
    Stream<String> tallies =
        Stream.of(tally("account.added", added), tally("account.removed", without(before, after)))
            .flatMap(Optional::stream);
    return Optional.of(
        new RecordedEdit(
            edit.label(),
            description,
            added,
            Stream.concat(context.notes().stream(), tallies).collect(Collectors.joining(" "))));
  }

  public String label() {
    return label;
  }

  /** Undoes it, or redoes it if it is undone. */
  public void reverse() {
    description.applyAndReverse();
  }

  public List<EObject> added() {
    return added;
  }

  /** What came and went, since an edit may do more than the user pointed at. */
  public String account() {
    return account;
  }

  private static Optional<String> tally(String key, List<EObject> objects) {
    Map<String, Long> counts =
        objects.stream()
            .filter(object -> !(object instanceof Specification))
            .collect(
                Collectors.groupingBy(
                    MetamodelLabels::kindOf, LinkedHashMap::new, Collectors.counting()));
    return counts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            TEXT.get(
                key,
                counts.entrySet().stream()
                    .map(count -> count.getKey() + " × " + count.getValue())
                    .collect(Collectors.joining(TEXT.get("account.comma")))));
  }

  private static List<EObject> without(List<EObject> all, List<EObject> others) {
    Set<EObject> gone = new HashSet<>(others);
    return all.stream().filter(object -> !gone.contains(object)).toList();
  }
}
