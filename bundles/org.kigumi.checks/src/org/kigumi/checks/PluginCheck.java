package org.kigumi.checks;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.checks.house.MeasuredHouse;
import org.kigumi.checks.result.Check;
import org.kigumi.checks.result.CheckBuilder;
import org.kigumi.checks.spi.CheckSheet;
import org.kigumi.checks.spi.DesignCheck;
import org.kigumi.model.Element;
import org.kigumi.registry.PluginContribution;
import org.kigumi.registry.PluginFault;
import org.kigumi.registry.PluginRegistry;

/** Makes a plug-in's check. One that fails is shown as not checked, under the plug-in's name. */
final class PluginCheck implements CheckSheet {
  private static final String POINT = "org.kigumi.checks.designChecks";

  private final CheckBuilder sheet;

  private PluginCheck(CheckBuilder sheet) {
    this.sheet = sheet;
  }

  static List<Check> all(MeasuredHouse building) {
    return PluginRegistry.at(POINT).stream().map(each -> make(each, building)).toList();
  }

  @Override
  public void compare(
      String storey,
      String place,
      List<? extends Element> elements,
      double demand,
      double capacity,
      String unit) {
    if (Double.isNaN(demand) || Double.isNaN(capacity)) {
      throw new IllegalArgumentException("compare was given " + demand + " and " + capacity);
    }
    sheet
        .line(Objects.requireNonNull(storey), "")
        .at(
            Objects.requireNonNull(place),
            elements.stream().map(element -> String.valueOf(element.getId())).toList())
        .put("demand", demand)
        .put("capacity", capacity)
        .put("unit", Objects.requireNonNull(unit))
        .judge(capacity < 0 || Double.isInfinite(capacity) ? Double.NaN : demand / capacity);
  }

  @Override
  public void need(String what) {
    sheet.need("plugin", what);
  }

  @Override
  public void note(String text) {
    sheet.note("plugin", text);
  }

  private static Check make(PluginContribution contribution, MeasuredHouse building) {
    String plugin = contribution.plugin().name();
    String id = plugin + ":" + contribution.attribute("id");
    List<DesignCheck.Storey> storeys =
        building.storeys().stream()
            .map(
                storey ->
                    new DesignCheck.Storey(
                        storey.name(),
                        storey.level().getZ(),
                        storey.top(),
                        storey.weight(),
                        storey.area()))
            .toList();
    try {
      DesignCheck check = contribution.create(DesignCheck.class);
      CheckBuilder sheet = new CheckBuilder(id).note("byPlugin", plugin);
      return contribution.call(
          () -> {
            check.check(EcoreUtil.copy(building.house()), storeys, new PluginCheck(sheet));
            return sheet.done().named(check.title(), check.formula());
          });
    } catch (PluginFault fault) {
      return new CheckBuilder(id)
          .need("soundPlugin", plugin)
          .note("plugin", fault.sentence())
          .done()
          .named(id, "");
    }
  }
}
