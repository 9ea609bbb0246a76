package org.kigumi.analysis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.kigumi.analysis.spi.Assembly;
import org.kigumi.analysis.spi.ElementType;
import org.kigumi.analysis.spi.Findings;
import org.kigumi.analysis.spi.Shapes;
import org.kigumi.analysis.spi.Symbols;
import org.kigumi.analysis.spi.Weights;
import org.kigumi.model.Element;
import org.kigumi.model.check.ModelCheck;
import org.kigumi.registry.PluginFault;
import org.kigumi.solver.Vec3;

/**
 * An element with the type that knows its mechanics. What a plug-in's type throws comes out as a
 * {@link PluginFault}.
 *
 * @param plugin empty for Kigumi's own
 */
record TypedElement<E extends Element>(ElementType<E> type, String plugin, E element) {
  static <E extends Element> TypedElement<E> of(
      ElementType<E> type, String plugin, Element element) {
    return new TypedElement<>(type, plugin, type.modelClass().cast(element));
  }

  List<Vec3> anchors() {
    return call(
        () -> {
          List<Vec3> anchors = type.anchors(element);
          anchors.forEach(anchor -> within("anchors", anchor.length(), 2 * ModelCheck.FARTHEST));
          return anchors;
        });
  }

  void check(Findings findings) {
    run(() -> type.check(element, findings));
  }

  void weigh(Weights weights) {
    run(() -> type.weigh(element, weights));
  }

  double shearAt(double angle) {
    return call(() -> within("shearAt", type.shearAt(element, angle), Double.MAX_VALUE));
  }

  OptionalDouble multiplier() {
    // One out of range may be the user's, and is left to the design checks.
    return call(
        () -> {
          OptionalDouble multiplier = type.multiplier(element);
          within("multiplier", Math.abs(multiplier.orElse(0)), Double.MAX_VALUE);
          return multiplier;
        });
  }

  <S> Optional<S> symbol(Symbols<S> symbols) {
    return call(() -> type.symbol(element, symbols));
  }

  <S> Optional<S> shape(Shapes<S> shapes) {
    return call(() -> type.shape(element, shapes));
  }

  void build(Assembly assembly) {
    run(() -> type.build(element, assembly));
  }

  private double within(String method, double value, double most) {
    if (!plugin.isEmpty() && !(value >= 0 && value <= most)) {
      throw new IllegalArgumentException(
          type.getClass().getName() + "." + method + " gave " + value);
    }
    return value;
  }

  private void run(Runnable work) {
    call(
        () -> {
          work.run();
          return true;
        });
  }

  private <T> T call(Supplier<T> work) {
    return plugin.isEmpty() ? work.get() : PluginFault.guard(plugin, work::get);
  }
}
