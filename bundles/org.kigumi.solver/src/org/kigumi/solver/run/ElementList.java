package org.kigumi.solver.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kigumi.solver.Damping;
import org.kigumi.solver.ElementSet;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.SetFactory;

/** The descriptions of a structure's elements, numbered in the order in which they were added. */
public final class ElementList {
  private record Batch<S>(SetFactory<S> factory, List<S> specs, List<Integer> numbers) {
    ElementSet create(Nodes atRest, Damping damping) {
      return factory.create(List.copyOf(specs), atRest, damping);
    }
  }

  private final Map<SetFactory<?>, Batch<?>> batches = new LinkedHashMap<>();
  private int size;

  /** Returns the new element's number. */
  public <S> int add(SetFactory<S> factory, S spec) {
    @SuppressWarnings("unchecked") // a batch is filed under its own factory
    Batch<S> batch =
        (Batch<S>)
            batches.computeIfAbsent(
                factory, key -> new Batch<S>(factory, new ArrayList<>(), new ArrayList<>()));
    batch.specs().add(spec);
    batch.numbers().add(size);
    return size++;
  }

  public int size() {
    return size;
  }

  Elements create(Nodes atRest, Damping damping) {
    List<ElementSet> sets = new ArrayList<>();
    int[] setOf = new int[size];
    int[] indexOf = new int[size];
    for (Batch<?> batch : batches.values()) {
      int index = 0;
      for (int number : batch.numbers()) {
        setOf[number] = sets.size();
        indexOf[number] = index++;
      }
      sets.add(batch.create(atRest, damping));
    }
    return new Elements(sets, setOf, indexOf);
  }
}
