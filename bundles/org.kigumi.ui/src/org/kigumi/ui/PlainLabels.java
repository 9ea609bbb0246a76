package org.kigumi.ui;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Labels that show text as it is. */
public final class PlainLabels {
  private PlainLabels() {}

  /** SWT would take an ampersand for a mnemonic. */
  public static String literal(String text) {
    return text.replace("&", "&&");
  }

  public static Label plain(Composite parent, String text) {
    Label label = new Label(parent, SWT.NONE);
    label.setText(literal(text));
    return label;
  }

  /** It fills a row of a grid, and wraps at its width. */
  public static Label wrapping(Composite parent, String text) {
    Label label = new Label(parent, SWT.WRAP);
    label.setText(literal(text));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .span(parent.getLayout() instanceof GridLayout grid ? grid.numColumns : 1, 1)
        .applyTo(label);
    return label;
  }

  /** In a size relative to the usual. */
  public static void embolden(Control control, double size) {
    FontDescriptor usual = JFaceResources.getDialogFontDescriptor();
    control.setFont(
        JFaceResources.getResources()
            .create(
                usual
                    .setStyle(SWT.BOLD)
                    .setHeight((int) Math.round(size * usual.getFontData()[0].getHeight()))));
  }
}
