package org.kigumi.solver.structure;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.solver.Damage;
import org.kigumi.solver.Damping;
import org.kigumi.solver.ElementSet;
import org.kigumi.solver.Loads;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.Probe;
import org.kigumi.solver.SetFactory;
import org.kigumi.solver.StiffnessBound;
import org.kigumi.solver.element.TwoNodeElement;
import org.kigumi.solver.element.TwoNodeSet;

/** Element sets, addressed by the order in which their elements were listed. */
public final class ElementIndex {
  private final List<ElementList.Entry<?>> entries;
  private final ElementSet[] sets;

  /** The elements of each set. */
  private final int[][] members;

  private final int[] setOf;
  private final int[] indexOf;

  /** Null for an element of a plug-in's own set. */
  private final @Nullable TwoNodeElement[] own;

  /** For each set, the ranges that are stepped, as first and end. */
  private final int[][] ranges;

  ElementIndex(List<ElementList.Entry<?>> entries, Nodes atRest, Damping damping) {
    this.entries = List.copyOf(entries);
    Map<SetFactory<?>, IntStream.Builder> kinds = new LinkedHashMap<>();
    for (int element = 0; element < entries.size(); element++) {
      kinds
          .computeIfAbsent(entries.get(element).factory(), factory -> IntStream.builder())
          .add(element);
    }
    members = kinds.values().stream().map(kind -> kind.build().toArray()).toArray(int[][]::new);
    sets = new ElementSet[members.length];
    setOf = new int[entries.size()];
    indexOf = new int[entries.size()];
    own = new TwoNodeElement[entries.size()];
    ranges = Arrays.stream(members).map(set -> new int[] {0, set.length}).toArray(int[][]::new);
    for (int set = 0; set < sets.length; set++) {
      create(set, entry -> entry, atRest, damping);
    }
  }

  /** Makes the sets of {@link Sheathing} anew, unstressed where the nodes are now. */
  public void refitSheathing(boolean loose, Nodes now, Damping damping) {
    for (int set = 0; set < sets.length; set++) {
      if (Sheathing.includes(entries.get(members[set][0]))) {
        create(set, entry -> loose ? Sheathing.loose(entry, now) : entry, now, damping);
      }
    }
  }

  private void create(
      int set, UnaryOperator<ElementList.Entry<?>> change, Nodes atRest, Damping damping) {
    List<ElementList.Entry<?>> alike =
        Arrays.stream(members[set])
            .<ElementList.Entry<?>>mapToObj(element -> change.apply(entries.get(element)))
            .toList();
    sets[set] = alike.getFirst().createSet(alike, atRest, damping);
    for (int index = 0; index < members[set].length; index++) {
      int element = members[set][index];
      setOf[element] = set;
      indexOf[element] = index;
      own[element] = inner(set) instanceof TwoNodeSet ours ? ours.element(index) : null;
    }
  }

  private ElementSet inner(int set) {
    return sets[set] instanceof DelegatingSet outer ? outer.set() : sets[set];
  }

  /**
   * Leaves out of {@link #addAllForces} our own elements between such nodes, as in an anchored
   * sill.
   */
  public void skipBetween(IntPredicate fixed) {
    for (int set = 0; set < sets.length; set++) {
      IntStream.Builder edges = IntStream.builder();
      boolean stepped = false;
      for (int index = 0; index <= members[set].length; index++) {
        boolean moves = index < members[set].length && !isBetween(members[set][index], fixed);
        if (moves != stepped) {
          edges.add(index);
          stepped = moves;
        }
      }
      ranges[set] = edges.build().toArray();
    }
  }

  private boolean isBetween(int element, IntPredicate fixed) {
    TwoNodeElement ours = own[element];
    return ours != null && fixed.test(ours.start) && fixed.test(ours.end);
  }

  /** Says whether the bounds on the stiffness of any have changed. */
  public boolean addAllForces(Nodes nodes, Loads loads) {
    boolean changed = false;
    for (int set = 0; set < sets.length; set++) {
      for (int at = 0; at < ranges[set].length; at += 2) {
        sets[set].addForces(ranges[set][at], ranges[set][at + 1], nodes, loads);
      }
      changed |= inner(set) instanceof TwoNodeSet ours && ours.haveBoundsChanged();
    }
    return changed;
  }

  /** Says whether every set could take it. */
  public boolean setDamping(Damping damping) {
    return Arrays.stream(sets).allMatch(set -> set.setDamping(damping));
  }

  public int size() {
    return setOf.length;
  }

  public @Nullable TwoNodeElement own(int element) {
    return own[element];
  }

  public void addForces(int element, Nodes nodes, Loads loads) {
    set(element).addForces(indexOf[element], indexOf[element] + 1, nodes, loads);
  }

  public int[] nodes(int element) {
    return set(element).nodes(indexOf[element]);
  }

  public StiffnessBound stiffnessBound(int element) {
    return set(element).stiffnessBound(indexOf[element]);
  }

  public boolean holdsSteadyLoad(int element) {
    return set(element).holdsSteadyLoad(indexOf[element]);
  }

  public double work(int element) {
    TwoNodeElement ours = own[element];
    return ours != null ? ours.work() : set(element).work(indexOf[element]);
  }

  public Damage damage(int element) {
    TwoNodeElement ours = own[element];
    return ours != null ? ours.damage() : set(element).damage(indexOf[element]);
  }

  public List<Probe> probes(int element) {
    return set(element).probes(indexOf[element]);
  }

  private ElementSet set(int element) {
    return sets[setOf[element]];
  }
}
