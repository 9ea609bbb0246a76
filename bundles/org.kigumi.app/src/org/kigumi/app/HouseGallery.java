package org.kigumi.app;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.kigumi.diagnostics.InputException;
import org.kigumi.edit.ui.board.HouseThumbnail;
import org.kigumi.model.House;
import org.kigumi.ui.Colours;
import org.kigumi.ui.PlainLabels;

/** A titled row of pictures of houses, each of which can be clicked. */
final class HouseGallery {
  // In pixels.

  private static final int PICTURE_HEIGHT = 80;

  /** Gives the house to picture. */
  @FunctionalInterface
  interface Subject {
    House get() throws InputException;
  }

  private final Composite row;
  private final int width;
  private final Map<HouseThumbnail, Subject> pictures = new LinkedHashMap<>();

  HouseGallery(Composite parent, String title, int width) {
    row = section(parent, title);
    this.width = width;
  }

  /** A heading, and under it a row that wraps. */
  static Composite section(Composite parent, String title) {
    Label heading = PlainLabels.wrapping(parent, title);
    PlainLabels.embolden(heading, 1.2);
    ((GridData) heading.getLayoutData()).verticalIndent = 8;
    Composite row = new Composite(parent, SWT.NONE);
    RowLayoutFactory.fillDefaults().wrap(true).spacing(12).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(row);
    return row;
  }

  static Link link(Composite parent, String text, Runnable action) {
    Link link = new Link(parent, SWT.NONE);
    link.setText("<a>" + PlainLabels.literal(text).replace('<', '‹') + "</a>");
    link.addListener(SWT.Selection, event -> action.run());
    return link;
  }

  static void drawInBackground(List<HouseGallery> rows) {
    Job.createSystem(
            "pictures",
            (ICoreRunnable)
                progress ->
                    rows.forEach(
                        cards ->
                            cards.pictures.forEach(
                                (picture, subject) -> {
                                  try {
                                    House house = subject.get();
                                    picture.show(
                                        house.getElements().isEmpty()
                                            ? HouseThumbnail.grid(house)
                                            : HouseThumbnail.front(house));
                                  } catch (InputException missing) {
                                    ILog.get().warn(missing.getMessage());
                                  }
                                })))
        .schedule();
  }

  void add(String title, String about, Subject subject, Runnable action) {
    Composite card = new Composite(row, SWT.NONE);
    card.setLayoutData(new RowData(width, SWT.DEFAULT));
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(card);
    HouseThumbnail picture = new HouseThumbnail(card);
    GridDataFactory.fillDefaults().hint(width, PICTURE_HEIGHT).applyTo(picture.control());
    picture.control().setCursor(card.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
    picture.control().addListener(SWT.MouseUp, event -> action.run());
    pictures.put(picture, subject);
    GridDataFactory.fillDefaults().hint(width, SWT.DEFAULT).applyTo(link(card, title, action));
    Label text = PlainLabels.wrapping(card, about);
    text.setForeground(Colours.of(Colours.QUIET));
    text.setFont(
        JFaceResources.getResources()
            .create(JFaceResources.getDialogFontDescriptor().increaseHeight(-1)));
  }
}
