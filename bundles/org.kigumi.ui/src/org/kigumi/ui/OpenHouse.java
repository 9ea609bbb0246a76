package org.kigumi.ui;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNull;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.diagnostics.InputException;
import org.kigumi.drawing.DrawingSheet;
import org.kigumi.drawing.FramingPlan;
import org.kigumi.edit.HouseEdit;
import org.kigumi.edit.RecordedEdit;
import org.kigumi.edit.SpecificationLibrary;
import org.kigumi.edit.review.HouseReview;
import org.kigumi.io.Messages;
import org.kigumi.model.Element;
import org.kigumi.model.House;
import org.kigumi.model.Item;
import org.kigumi.model.check.HouseLevels;
import org.kigumi.ui.file.HouseSource;
import org.kigumi.ui.form.PendingInput;

/**
 * A house in the workbench: what is selected, shown and wrong in it. That of the active editor is
 * in the window's context, for views and commands to have injected. It belongs to the display's
 * thread.
 */
public final class OpenHouse {
  /** What has changed. */
  public enum Aspect {
    MODEL,
    SELECTION,
    /** The selection is to be brought into sight. */
    REVEAL,
    SHEET,
    REVIEW,
    RUN,
    CHECKS,
    FILE,
    MESSAGE
  }

  /** A line for the user about the last thing that they did. */
  public record Message(String text, boolean refusal) {}

  private static final Messages TEXT = Messages.of(OpenHouse.class);

  private final House house;
  private final HouseSource source;
  private final List<Consumer<Aspect>> listeners = new CopyOnWriteArrayList<>();
  private final Map<Class<?>, Object> attachments = new HashMap<>();
  private Consumer<RecordedEdit> history = change -> changed();
  private List<EObject> selection = List.of();
  private Item datum;
  private HouseReview review = HouseReview.NONE;
  private Message message = new Message("", false);
  private Optional<House> compared = Optional.empty();
  private long revision;

  /** The house has at least one level. */
  public OpenHouse(House house, HouseSource source) {
    this.house = house;
    this.source = source;
    datum = HouseLevels.all(house).getFirst();
  }

  public House house() {
    return house;
  }

  public HouseSource source() {
    return source;
  }

  /** What a feature keeps for this house, made when it is first asked for. */
  public <T> T attached(Class<T> type, Function<OpenHouse, @NonNull T> maker) {
    if (!attachments.containsKey(type)) {
      attachments.put(type, maker.apply(this));
    }
    return type.cast(attachments.get(type));
  }

  public SpecificationLibrary library() {
    return new SpecificationLibrary(house, MyCatalogue.entries());
  }

  /** Counts the edits, undos and redos. */
  public long revision() {
    return revision;
  }

  public void addListener(Consumer<Aspect> listener) {
    listeners.add(listener);
  }

  /** Once its editor has gone. Its results may stay, and still point at its elements. */
  public void removeListeners() {
    listeners.clear();
  }

  public void removeListener(Consumer<Aspect> listener) {
    listeners.remove(listener);
  }

  /**
   * @param undoStack takes each change, and calls {@link #changed} then and at each undo and redo
   */
  public void keepHistoryIn(Consumer<RecordedEdit> undoStack) {
    history = undoStack;
  }

  /** Makes an edit as one undo step. */
  public Optional<RecordedEdit> apply(HouseEdit edit) throws InputException {
    Optional<RecordedEdit> change = RecordedEdit.make(house, edit);
    change.ifPresent(history);
    change.ifPresent(made -> tell(made.account(), false));
    return change;
  }

  /** The same, telling the user if it is refused or has nothing to do. */
  public Optional<RecordedEdit> attempt(HouseEdit edit) {
    try {
      Optional<RecordedEdit> change = apply(edit);
      if (change.isEmpty()) {
        tell(TEXT.get("unchanged"), false);
      }
      return change;
    } catch (InputException refusal) {
      tell(String.valueOf(refusal.getMessage()), true);
      return Optional.empty();
    }
  }

  public void changed() {
    revision++;
    selection = selection.stream().filter(object -> EcoreUtil.isAncestor(house, object)).toList();
    datum = datum.eContainer() == house ? datum : HouseLevels.all(house).getFirst();
    fire(Aspect.MODEL);
  }

  public List<EObject> selection() {
    return selection;
  }

  public List<Element> selectedElements() {
    return selection.stream()
        .filter(Element.class::isInstance)
        .map(Element.class::cast)
        .filter(Geometry::isPlaced)
        .toList();
  }

  public Set<String> selectedIds() {
    return selectedElements().stream()
        .map(element -> String.valueOf(element.getId()))
        .collect(Collectors.toUnmodifiableSet());
  }

  /** Reveals the element of an id, or selects nothing if there is none. */
  public void revealId(String id) {
    reveal(house.getElements().stream().filter(element -> id.equals(element.getId())).toList());
  }

  public void select(List<? extends EObject> objects) {
    if (!objects.equals(selection)) {
      PendingInput.commit();
      selection =
          objects.stream()
              .filter(object -> object != house && EcoreUtil.isAncestor(house, object))
              .map(EObject.class::cast)
              .toList();
      fire(Aspect.SELECTION);
    }
  }

  /** Selects, and goes to a sheet that shows the first of them. */
  public void reveal(List<? extends EObject> objects) {
    List<Element> elements =
        objects.stream()
            .filter(Element.class::isInstance)
            .map(Element.class::cast)
            .filter(Geometry::isPlaced)
            .toList();
    DrawingSheet sheet = sheet();
    if (!elements.isEmpty() && elements.stream().noneMatch(sheet::shows)) {
      HouseLevels.all(house).stream()
          .filter(level -> FramingPlan.of(house, level).shows(elements.getFirst()))
          .findFirst()
          .ifPresent(this::show);
    }
    select(objects);
    fire(Aspect.REVEAL);
  }

  public DrawingSheet sheet() {
    return DrawingSheet.of(house, datum);
  }

  /** Turns to the plan of a level, or the elevation of a grid line. */
  public void show(Item levelOrLine) {
    if (levelOrLine != datum) {
      datum = levelOrLine;
      DrawingSheet sheet = sheet();
      // What cannot be seen must not be deleted or moved by a key.
      select(
          selection.stream()
              .filter(
                  object ->
                      !(object instanceof Element element)
                          || Geometry.isPlaced(element) && sheet.shows(element))
              .toList());
      fire(Aspect.SHEET);
    }
  }

  /** The version that the plan is compared with, if any. */
  public Optional<House> compared() {
    return compared;
  }

  public void compareWith(Optional<House> earlier) {
    compared = earlier;
    fire(Aspect.SHEET);
  }

  public HouseReview review() {
    return review;
  }

  void reviewed(HouseReview latest) {
    review = latest;
    fire(Aspect.REVIEW);
  }

  public Message message() {
    return message;
  }

  public void tell(String text, boolean refusal) {
    message = new Message(text, refusal);
    fire(Aspect.MESSAGE);
  }

  public void fire(Aspect aspect) {
    listeners.forEach(listener -> listener.accept(aspect));
  }
}
