package org.kigumi.result.ui.view;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.kigumi.io.Messages;
import org.kigumi.scene.DamageColours;
import org.kigumi.scene.SceneStyle;
import org.kigumi.scene.SolidCategory;
import org.kigumi.scene.Viewpoint;
import org.kigumi.ui.MenuButton;

/** The menus of a viewport: where to stand, and what to show. */
public final class ViewBar {
  private static final Messages TEXT = Messages.of(ViewBar.class);

  private ViewBar() {}

  /**
   * @param damaged whether what it shows can be damaged, and so has marks and colours
   */
  public static ToolBar create(Composite parent, Viewport viewport, boolean damaged) {
    ToolBar bar = new ToolBar(parent, SWT.FLAT);
    MenuButton.add(
        bar,
        TEXT.get("view"),
        menu -> {
          Arrays.stream(Viewpoint.Standard.values())
              .forEach(
                  place -> MenuButton.command(menu, place.label(), () -> viewport.stand(place)));
          MenuButton.separator(menu);
          SceneStyle look = viewport.look();
          if (damaged) {
            boolean usual = look.palette() == DamageColours.USUAL;
            MenuButton.option(
                menu,
                TEXT.get("colourBlind"),
                !usual,
                () ->
                    viewport.setLook(
                        viewport
                            .look()
                            .in(usual ? DamageColours.COLOUR_BLIND : DamageColours.USUAL)));
          }
          MenuButton.option(
              menu,
              TEXT.get("plain"),
              viewport.isPlain(),
              () -> viewport.setPlain(!viewport.isPlain()));
        });
    MenuButton.add(
        bar,
        TEXT.get("show"),
        menu -> {
          SceneStyle look = viewport.look();
          Arrays.stream(SolidCategory.values())
              .filter(kind -> damaged || kind != SolidCategory.MARKS)
              .forEach(
                  kind ->
                      MenuButton.option(
                          menu,
                          kind.label(),
                          !look.hidden().contains(kind),
                          () -> viewport.setLook(viewport.look().toggling(kind))));
          MenuButton.separator(menu);
          List<String> storeys =
              viewport.stills().stream()
                  .map(still -> still.scene().storeys())
                  .max(Comparator.comparingInt(List::size))
                  .orElse(List.of());
          IntStream.iterate(storeys.size() - 1, storey -> storey >= 0, storey -> storey - 1)
              .forEach(
                  storey ->
                      MenuButton.option(
                          menu,
                          storeys.get(storey),
                          !look.hiddenStoreys().contains(storey),
                          () -> viewport.setLook(viewport.look().togglingStorey(storey))));
        });
    bar.setToolTipText(TEXT.get("hint"));
    return bar;
  }
}
