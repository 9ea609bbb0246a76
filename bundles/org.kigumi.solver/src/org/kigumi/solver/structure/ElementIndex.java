package org.kigumi.solver.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.solver.Damping;
import org.kigumi.solver.ElementSet;
import org.kigumi.solver.Loads;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.SetFactory;
import org.kigumi.solver.StiffnessBound;
import org.kigumi.solver.element.Beams;
import org.kigumi.solver.element.Joints;
import org.kigumi.solver.lanes.ScratchRows;

/** Element sets, addressed by the order in which their elements were listed. */
public final class ElementIndex {
  private final List<ElementSet> sets = new ArrayList<>();

  /** The elements of each set. */
  private final int[][] members;

  private final List<ElementList.Entry<?>> entries;
  private final int[] setOf;
  private final int[] indexOf;

  /**
   * @param largestSet more elements of one kind than this are shared out over several sets
   */
  public ElementIndex(
      List<ElementList.Entry<?>> entries, int largestSet, Nodes atRest, Damping damping) {
    this.entries = List.copyOf(entries);
    Map<SetFactory<?>, List<Integer>> kinds = new LinkedHashMap<>();
    for (int element = 0; element < entries.size(); element++) {
      kinds
          .computeIfAbsent(entries.get(element).factory(), factory -> new ArrayList<>())
          .add(element);
    }
    members =
        kinds.values().stream().flatMap(kind -> split(kind, largestSet)).toArray(int[][]::new);
    setOf = new int[entries.size()];
    indexOf = new int[entries.size()];
    for (int[] set : members) {
      for (int index = 0; index < set.length; index++) {
        setOf[set[index]] = sets.size();
        indexOf[set[index]] = index;
      }
      sets.add(create(set, entry -> entry, atRest, damping));
    }
  }

  /** Makes the sets of {@link Sheathing} anew, unstressed where the nodes are now. */
  public void refitSheathing(boolean loose, Nodes now, Damping damping) {
    for (int set = 0; set < members.length; set++) {
      if (Sheathing.includes(entries.get(members[set][0]))) {
        sets.set(
            set,
            create(
                members[set], entry -> loose ? Sheathing.loose(entry, now) : entry, now, damping));
      }
    }
  }

  private ElementSet create(
      int[] set, UnaryOperator<ElementList.Entry<?>> change, Nodes atRest, Damping damping) {
    List<ElementList.Entry<?>> alike =
        Arrays.stream(set)
            .<ElementList.Entry<?>>mapToObj(element -> change.apply(entries.get(element)))
            .toList();
    return alike.getFirst().createSet(alike, atRest, damping);
  }

  private static Stream<int[]> split(List<Integer> kind, int largest) {
    int length = ScratchRows.padded(Math.ceilDiv(kind.size(), Math.ceilDiv(kind.size(), largest)));
    return IntStream.iterate(0, from -> from < kind.size(), from -> from + length)
        .mapToObj(
            from ->
                kind.subList(from, Math.min(kind.size(), from + length)).stream()
                    .mapToInt(element -> element)
                    .toArray());
  }

  public List<ElementSet> sets() {
    return sets;
  }

  public int sizeOfSet(int set) {
    return members[set].length;
  }

  public int size() {
    return setOf.length;
  }

  public void addAllForces(Nodes nodes, Loads loads) {
    for (int set = 0; set < members.length; set++) {
      addForcesOfSet(set, nodes, loads);
    }
  }

  public void addForcesOfSet(int set, Nodes nodes, Loads loads) {
    sets.get(set).addForces(0, members[set].length, nodes, loads);
  }

  /**
   * The three loops are alike. Each sees one class, so that the JIT can take the call out of it.
   */
  public void readWork(double[] work) {
    for (int set = 0; set < members.length; set++) {
      int[] numbers = members[set];
      switch (sets.get(set)) {
        case Beams beams -> {
          for (int index = 0; index < numbers.length; index++) {
            work[numbers[index]] = beams.work(index);
          }
        }
        case Joints joints -> {
          for (int index = 0; index < numbers.length; index++) {
            work[numbers[index]] = joints.work(index);
          }
        }
        case ElementSet others -> {
          for (int index = 0; index < numbers.length; index++) {
            work[numbers[index]] = others.work(index);
          }
        }
      }
    }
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

  public int indexInSet(int element) {
    return indexOf[element];
  }

  public ElementSet set(int element) {
    return sets.get(setOf[element]);
  }
}
