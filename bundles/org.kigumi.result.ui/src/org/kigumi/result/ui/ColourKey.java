package org.kigumi.result.ui;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.kigumi.result.DamageState;
import org.kigumi.result.ui.view.Viewport;
import org.kigumi.scene.DamageColours;
import org.kigumi.ui.Colours;
import org.kigumi.ui.PlainLabels;

/** The legend of the colours of damage. */
final class ColourKey {
  private static final int SWATCH = 12;

  private ColourKey() {}

  static void create(Composite parent, Viewport viewport) {
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(2 * DamageColours.states().size())
        .spacing(4, 0)
        .applyTo(row);
    for (DamageState state : DamageColours.states()) {
      Canvas swatch = new Canvas(row, SWT.NO_FOCUS);
      GridDataFactory.swtDefaults().hint(SWATCH, SWATCH).indent(6, 0).applyTo(swatch);
      swatch.addListener(
          SWT.Paint,
          event -> {
            event.gc.setBackground(Colours.of(viewport.look().palette().colour(state, 0)));
            event.gc.fillRectangle(0, 0, SWATCH, SWATCH);
          });
      viewport.onChange(swatch::redraw);
      PlainLabels.plain(row, DamageColours.meaning(state));
    }
  }
}
