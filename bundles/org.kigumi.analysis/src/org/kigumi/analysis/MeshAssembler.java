package org.kigumi.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.kigumi.analysis.frame.FrameMesh;
import org.kigumi.analysis.spi.Assembly;
import org.kigumi.model.Element;
import org.kigumi.model.House;
import org.kigumi.model.Member;
import org.kigumi.result.ElementPart;
import org.kigumi.solver.SetFactory;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.structure.ElementList;
import org.kigumi.solver.structure.Structure;

/** Lets each element add its parts to a mesh, and notes whose they are. */
final class MeshAssembler {
  private record Added(Element owner, String kind, Vec3 place) {}

  private final FrameMesh mesh;
  private final ElementList elements = new ElementList();
  private final Map<Class<?>, Object> shared = new HashMap<>();
  private final Map<List<Object>, SetFactory<?>> guarded = new HashMap<>();
  private final List<Added> added = new ArrayList<>();

  MeshAssembler(FrameMesh mesh) {
    this.mesh = mesh;
  }

  HouseStructure assemble(List<TypedElement<?>> typedElements) {
    typedElements.forEach(typed -> typed.build(new AssemblyOf(typed.element(), typed.plugin())));
    Structure structure =
        new Structure(
            mesh.nodes(), elements, mesh.ground(), TiltedAxes.of(mesh.frame().house()).gravity());
    List<int[]> nodes = structure.nodesOfElements();
    List<ElementPart> parts = new ArrayList<>();
    for (Added part : added) {
      parts.add(
          new ElementPart(
              part.owner().getId(),
              part.kind(),
              mesh.frame().describe(part.place()),
              Arrays.stream(nodes.get(parts.size())).boxed().toList()));
    }
    return new HouseStructure(mesh, structure, parts, added.stream().map(Added::owner).toList());
  }

  private final class AssemblyOf implements Assembly {
    private final Element owner;
    private final String plugin;

    AssemblyOf(Element owner, String plugin) {
      this.owner = owner;
      this.plugin = plugin;
    }

    @Override
    public int mainNode(Vec3 anchor) {
      return mesh.mainNode(anchor);
    }

    @Override
    public int columnNode(Vec3 anchor, double towardZ) {
      return mesh.columnNode(anchor, towardZ);
    }

    @Override
    public List<Piece> pieces(Member member) {
      return mesh.pieces(member);
    }

    @Override
    public List<Piece> ownPieces(Member member) {
      return mesh.ownPieces(member);
    }

    @Override
    public House house() {
      return mesh.frame().house();
    }

    @Override
    public int addNode(Vec3 anchor, double mass) {
      return mesh.addNode(anchor, mass);
    }

    @Override
    public <T> T shared(Class<T> type, Supplier<T> maker) {
      return type.cast(shared.computeIfAbsent(type, key -> Objects.requireNonNull(maker.get())));
    }

    @Override
    public Vec3 position(int node) {
      return mesh.position(node);
    }

    @Override
    public <S> void add(String kind, Vec3 place, SetFactory<S> factory, S spec) {
      elements.add(
          plugin.isEmpty() || ElementList.isBuiltIn(factory) ? factory : guard(factory), spec);
      added.add(new Added(owner, Objects.requireNonNull(kind), Objects.requireNonNull(place)));
    }

    /** One guard to a factory, so that its elements still share a set. */
    @SuppressWarnings("unchecked")
    private <S> SetFactory<S> guard(SetFactory<S> factory) {
      return (SetFactory<S>)
          guarded.computeIfAbsent(
              List.of(plugin, factory), key -> GuardedSet.factory(plugin, factory));
    }
  }
}
