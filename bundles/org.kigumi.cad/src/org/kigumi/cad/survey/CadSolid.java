package org.kigumi.cad.survey;

import java.util.List;
import org.kigumi.geometry.AffineMap;
import org.kigumi.geometry.Interval;
import org.kigumi.geometry.PlaneRegion;
import org.kigumi.geometry.Segment;
import org.kigumi.solver.Vec3;

/** A solid of a CAD file that bears on the structure. One element may give several. */
public sealed interface CadSolid {
  CadElement source();

  /** A point on or near it. */
  Vec3 place();

  /** After a turn in plan and a shift. */
  CadSolid moved(AffineMap move);

  /**
   * A straight timber.
   *
   * @param axis through the centres of its end faces
   * @param across the direction of its width
   * @param names whatever might tell what it is for, the most telling first
   */
  record Bar(
      CadElement source,
      Segment axis,
      Vec3 across,
      double width,
      double depth,
      List<String> names,
      List<String> materials)
      implements CadSolid {
    /** The direction in which a member with no roll has its width. */
    public static Vec3 unrolled(Segment axis, boolean upright) {
      return upright ? Vec3.X : Vec3.Z.cross(axis.extent()).unit();
    }

    @Override
    public Vec3 place() {
      return axis.start();
    }

    @Override
    public Bar moved(AffineMap move) {
      return new Bar(
          source, move.segment(axis), move.direction(across), width, depth, names, materials);
    }

    /** How far its section reaches from its axis, along a unit vector. */
    public double reach(Vec3 direction) {
      return (width * Math.abs(across.dot(direction))
              + depth * Math.abs(axis.extent().unit().cross(across).dot(direction)))
          / 2;
    }

    public Interval heights() {
      return Interval.between(axis.start().z(), axis.end().z()).grown(reach(Vec3.Z));
    }
  }

  /**
   * A straight wall, or one board of it.
   *
   * @param plan its centre line, at no height
   * @param heights of the rectangle that it fills from end to end
   * @param peak its highest point, as of a gable
   */
  record Panel(
      CadElement source,
      Segment plan,
      Interval heights,
      double peak,
      double thickness,
      List<String> names,
      List<String> layers)
      implements CadSolid {
    @Override
    public Vec3 place() {
      return plan.start().plus(Vec3.Z.times(heights.low()));
    }

    /** What it is made of, or else its names less their serial numbers. */
    public List<String> kind() {
      return layers.isEmpty()
          ? names.stream()
              .map(name -> name.replaceAll("(?<!倍率[ :=\\d.]{0,5})\\d(?![\\d.]*倍)", ""))
              .toList()
          : layers;
    }

    @Override
    public Panel moved(AffineMap move) {
      double rise = move.origin().z();
      return new Panel(
          source,
          move.segment(plan).inPlan(),
          new Interval(heights.low() + rise, heights.high() + rise),
          peak + rise,
          thickness,
          names,
          layers);
    }
  }

  /** A door or window, by a diagonal. */
  record Hole(CadElement source, Segment diagonal) implements CadSolid {
    @Override
    public Vec3 place() {
      return diagonal.start();
    }

    @Override
    public Hole moved(AffineMap move) {
      return new Hole(source, move.segment(diagonal));
    }

    public Interval heights() {
      return Interval.between(diagonal.start().z(), diagonal.end().z());
    }
  }

  /**
   * A floor, or one plane of a roof.
   *
   * @param place a point of its top face
   * @param normal of that face, upward
   */
  record Deck(
      CadElement source,
      PlaneRegion plan,
      Vec3 place,
      Vec3 normal,
      boolean roof,
      List<String> names,
      List<String> layers)
      implements CadSolid {
    @Override
    public Deck moved(AffineMap move) {
      return new Deck(
          source, plan.moved(move), move.point(place), move.direction(normal), roof, names, layers);
    }

    /** The point of its plane over a point of the plan. */
    public Vec3 over(Vec3 point) {
      return point.plus(Vec3.Z.times(place.minus(point).dot(normal) / normal.z()));
    }
  }

  /** A plate, bolt or hold-down. */
  record Hardware(CadElement source, Vec3 place, List<String> names) implements CadSolid {
    @Override
    public Hardware moved(AffineMap move) {
      return new Hardware(source, move.point(place), names);
    }
  }
}
