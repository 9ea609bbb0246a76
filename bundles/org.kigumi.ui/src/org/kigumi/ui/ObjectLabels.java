package org.kigumi.ui;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.edit.arrange.LoadCases;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.model.Element;
import org.kigumi.model.House;
import org.kigumi.model.Item;
import org.kigumi.model.Position;
import org.kigumi.model.Region;
import org.kigumi.model.Shock;
import org.kigumi.model.Specification;
import org.kigumi.model.catalogue.BuiltInCatalogue;
import org.kigumi.model.check.MetamodelLabels;
import org.kigumi.registry.PluginFault;

/** Objects of a house in a few words, for lists and the status line. */
public final class ObjectLabels {
  private ObjectLabels() {}

  /** Such as "Column C3". */
  public static String title(EObject object) {
    return switch (object) {
      case House house ->
          Objects.requireNonNullElse(house.getName(), MetamodelLabels.kindOf(house));
      case Specification entry -> BuiltInCatalogue.nameOf(entry);
      case Shock shock ->
          LoadCases.FILES.stream()
                  .flatMap(file -> Stream.ofNullable(shock.eGet(file)))
                  .map(name -> name.toString().replaceAll(".*/", ""))
                  .findFirst()
                  .orElse("?")
              + " × "
              + Numbers.brief(shock.getScale());
      case Item item ->
          MetamodelLabels.kindOf(item) + " " + Objects.requireNonNullElse(item.getId(), "?");
      default -> MetamodelLabels.kindOf(object);
    };
  }

  public static String internalFault(Throwable failure) {
    return failure instanceof PluginFault fault
        ? fault.sentence()
        : Messages.of(ObjectLabels.class).get("internal", failure.toString());
  }

  public static String specifications(Element element) {
    return element.eCrossReferences().stream()
        .filter(Specification.class::isInstance)
        .map(entry -> BuiltInCatalogue.nameOf((Specification) entry))
        .distinct()
        .collect(Collectors.joining(" / "));
  }

  /** Its points on the grid, such as "X1-Y2 → X2-Y2". */
  public static String place(Element element) {
    return ElementPoints.positionsOf(element).stream()
        .limit(element instanceof Region ? 1 : 2)
        .map(ObjectLabels::place)
        .distinct()
        .collect(Collectors.joining(" → "));
  }

  public static String place(Position position) {
    return offset(position.getGridX(), position.getDx())
        + "-"
        + offset(position.getGridY(), position.getDy());
  }

  /** A datum's name with any distance from it, in mm. */
  public static String offset(@Nullable Item datum, double distance) {
    String millimetres = Numbers.fixed(distance * 1000, 0);
    return datum == null
        ? millimetres
        : datum.getId()
            + (ElementPoints.same(distance, 0)
                ? ""
                : "(" + (distance > 0 ? "+" : "") + millimetres + ")");
  }
}
