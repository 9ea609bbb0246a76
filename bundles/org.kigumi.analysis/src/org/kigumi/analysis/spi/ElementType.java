package org.kigumi.analysis.spi;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.kigumi.model.Element;
import org.kigumi.solver.Vec3;

/**
 * The mechanics and the look of one class of element, contributed to the extension point {@code
 * org.kigumi.analysis.elementTypes}. It holds no state, and is called from any thread. Nothing that
 * it is given may be changed.
 */
public interface ElementType<E extends Element> {
  /** An element goes to the type of its most specific class. */
  Class<E> modelClass();

  /**
   * The points at which the element holds the frame. Each must lie on a member, which is cut there.
   */
  default List<Vec3> anchors(E element) {
    return List.of();
  }

  /** Reports what is wrong with the element. Its points are known; a reference may be missing. */
  default void check(E element, Findings findings) {}

  /** Says what the element weighs. Called only for an element with no errors. */
  default void weigh(E element, Weights weights) {}

  /** Adds the element's parts to the structure. Called only for a house with no errors. */
  default void build(E element, Assembly assembly) {}

  /**
   * For an upright {@link org.kigumi.model.Span} such as a wall: the shear with which it resists
   * racking by an angle, as the mean of both ways. It places the centre of stiffness.
   */
  default double shearAt(E element, double angle) {
    return 0;
  }

  /**
   * For an upright {@link org.kigumi.model.Span} from sill to beam: the multiplier (壁倍率) with which
   * it counts as a wall in the design checks, alike both ways. Kigumi applies the strength factor.
   */
  default OptionalDouble multiplier(E element) {
    return OptionalDouble.empty();
  }

  /**
   * For a {@link org.kigumi.model.Span}: whether its tool works as a brace's does, and fills each
   * bay from sill to beam on a plan. Otherwise the tool joins the two points that are drawn.
   */
  default boolean isDiagonal() {
    return false;
  }

  /**
   * Its figure on a plan or an elevation; none gives it a plain one.
   *
   * @param towardViewer a unit vector out of the sheet, so +Z on a plan
   */
  default List<Stroke> figure(E element, Vec3 towardViewer) {
    return List.of();
  }

  /** Its shape in 3D; none makes a span a plain bar. */
  default List<Prism> solids(E element) {
    return List.of();
  }

  /**
   * Its symbol on a sheet: by default its {@link #figure}. Where there is none, it gets that of the
   * built-in class that it extends.
   */
  default <S> Optional<S> symbol(E element, Symbols<S> symbols) {
    List<Stroke> own = List.copyOf(figure(element, symbols.towardViewer()));
    return own.isEmpty() ? Optional.empty() : Optional.of(symbols.strokes(own));
  }

  /** Likewise in 3D: by default its {@link #solids}. */
  default <S> Optional<S> shape(E element, Shapes<S> shapes) {
    List<Prism> own = List.copyOf(solids(element));
    return own.isEmpty() ? Optional.empty() : Optional.of(shapes.prisms(own));
  }
}
