package org.kigumi.exchange.house;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.exchange.GridLayoutBuilder;
import org.kigumi.model.Curve;
import org.kigumi.model.Floor;
import org.kigumi.model.House;
import org.kigumi.model.Joint;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.Level;
import org.kigumi.model.Member;
import org.kigumi.model.Position;
import org.kigumi.model.Span;
import org.kigumi.model.Specification;
import org.kigumi.model.Timber;
import org.kigumi.model.Wall;
import org.kigumi.solver.Vec3;

/**
 * Builds a house from coordinates in m and weights in N. Entries are named by their ids, and each
 * method gives the item that it added, for any further setting.
 */
public final class HouseBuilder {
  private static final KigumiFactory FACTORY = KigumiFactory.eINSTANCE;

  private final House house = FACTORY.createHouse();

  public HouseBuilder(String name) {
    house.setName(name);
  }

  public Level level(String id, double z, double weight) {
    Level level = FACTORY.createLevel();
    level.setId(id);
    level.setZ(z);
    level.setWeight(weight);
    house.getLevels().add(level);
    return level;
  }

  /**
   * @param joint at both ends; empty for none
   */
  public Member member(
      Vec3 start, Vec3 end, double width, double depth, String timber, String joint) {
    Member member = FACTORY.createMember();
    member.setWidth(width);
    member.setDepth(depth);
    member.setTimber(entry(Timber.class, timber));
    if (!joint.isEmpty()) {
      member.setStartJoint(entry(Joint.class, joint));
      member.setEndJoint(member.getStartJoint());
    }
    return add(member, start, end);
  }

  /** By two opposite corners. */
  public Wall wall(Vec3 corner, Vec3 opposite, String curve) {
    Wall wall = FACTORY.createWall();
    wall.setCurve(entry(Curve.class, curve));
    return add(wall, corner, opposite);
  }

  public Floor floor(Vec3 corner, Vec3 opposite, String curve) {
    Floor floor = FACTORY.createFloor();
    floor.setCurve(entry(Curve.class, curve));
    return add(floor, corner, opposite);
  }

  /** Any element of two points. One with no id is given the next of its class. */
  public <E extends Span> E add(E span, Vec3 start, Vec3 end) {
    if (span.getId() == null) {
      span.setId(span.eClass().getName() + (house.getElements().size() + 1));
    }
    span.setStart(position(start));
    span.setEnd(position(end));
    house.getElements().add(span);
    return span;
  }

  /** As {@link Houses#entry}. */
  public <S extends Specification> S entry(Class<S> type, String id) {
    return Houses.entry(house, type, id);
  }

  /** The house so far, with grid lines through its columns and its points tied to them. */
  public House build() {
    House built = EcoreUtil.copy(house);
    GridLayoutBuilder.apply(built);
    return built;
  }

  private static Position position(Vec3 point) {
    Position position = FACTORY.createPosition();
    position.setDx(point.x());
    position.setDy(point.y());
    position.setDz(point.z());
    return position;
  }
}
