package org.kigumi.solver.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.kigumi.solver.Damping;
import org.kigumi.solver.ElementSet;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.SetFactory;
import org.kigumi.solver.element.Bars;
import org.kigumi.solver.element.Beams;
import org.kigumi.solver.element.Dampers;
import org.kigumi.solver.element.Diagonals;
import org.kigumi.solver.element.Fasteners;
import org.kigumi.solver.element.Joints;
import org.kigumi.solver.element.SlackJoints;

/** The descriptions of a structure's elements, numbered in the order in which they were added. */
public final class ElementList {
  /** One element. */
  public record Entry<S>(SetFactory<S> factory, S spec) {
    /** Makes a set of entries that all have its factory. */
    @SuppressWarnings("unchecked")
    ElementSet createSet(List<Entry<?>> alike, Nodes atRest, Damping damping) {
      return factory.create(
          alike.stream().map(entry -> (S) entry.spec()).toList(), atRest, damping);
    }
  }

  private static final Set<SetFactory<?>> BUILT_IN =
      Set.of(
          Beams.FACTORY,
          Joints.FACTORY,
          SlackJoints.FACTORY,
          Diagonals.FACTORY,
          Fasteners.FACTORY,
          Bars.FACTORY,
          Bars.SHEATHING_FACTORY,
          Dampers.FACTORY);

  private final List<Entry<?>> entries = new ArrayList<>();

  /** Returns the new element's number. */
  public <S> int add(SetFactory<S> factory, S spec) {
    entries.add(new Entry<>(factory, spec));
    return entries.size() - 1;
  }

  /** Whether the sets of a factory run none of a plug-in's code. */
  public static boolean isBuiltIn(SetFactory<?> factory) {
    return BUILT_IN.contains(factory);
  }

  public int size() {
    return entries.size();
  }

  /** A set of one element. */
  public ElementSet createAlone(int element, Nodes atRest, Damping damping) {
    return get(element).createSet(List.of(get(element)), atRest, damping);
  }

  public Entry<?> get(int element) {
    return entries.get(element);
  }

  public ElementIndex create(Nodes atRest, Damping damping) {
    return new ElementIndex(entries, atRest, damping);
  }
}
