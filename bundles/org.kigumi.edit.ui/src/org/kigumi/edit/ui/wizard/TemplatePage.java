package org.kigumi.edit.ui.wizard;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.kigumi.diagnostics.InputException;
import org.kigumi.drawing.DrawingMark;
import org.kigumi.edit.template.HouseTemplate;
import org.kigumi.edit.template.TemplateFields;
import org.kigumi.edit.ui.board.HouseThumbnail;
import org.kigumi.io.Messages;
import org.kigumi.model.House;
import org.kigumi.model.KigumiFactory;
import org.kigumi.ui.Colours;
import org.kigumi.ui.PlainLabels;
import org.kigumi.ui.form.FieldForm;
import org.kigumi.ui.form.FormTarget;

/**
 * The numbers of a new house, beside its front and plan as they will be. It is built in the
 * background.
 */
final class TemplatePage extends WizardPage {
  private static final Messages TEXT = Messages.of(TemplatePage.class);

  /** How long typing must pause before the house is built again, in ms. */
  private static final int DELAY = 200;

  private final Runnable build = this::build;
  private TemplateFields fields;
  private Optional<FieldForm> form = Optional.empty();
  private List<HouseThumbnail> pictures = List.of();
  private Optional<House> built = Optional.empty();

  TemplatePage(HouseTemplate.Kind kind) {
    super("template");
    fields = new TemplateFields(HouseTemplate.usual(kind));
  }

  Optional<House> built() {
    return built;
  }

  @Override
  @NonNullByDefault({})
  public void createControl(Composite parent) {
    Composite root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).spacing(12, 10).applyTo(root);
    Composite kinds = new Composite(root, SWT.NONE);
    RowLayoutFactory.fillDefaults().spacing(14).applyTo(kinds);
    GridDataFactory.fillDefaults().span(3, 1).applyTo(kinds);
    Composite numbers = new Composite(root, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(numbers);
    GridDataFactory.fillDefaults().hint(370, SWT.DEFAULT).applyTo(numbers);
    pictures = List.of(new HouseThumbnail(root), new HouseThumbnail(root));
    pictures.forEach(
        picture ->
            GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(250, 270)
                .applyTo(picture.control()));
    PlainLabels.wrapping(root, TEXT.get("caution")).setForeground(Colours.of(Colours.QUIET));
    setControl(root);
    for (HouseTemplate.Kind kind : HouseTemplate.Kind.values()) {
      Button choice = new Button(kinds, SWT.RADIO);
      choice.setText(kind.label());
      choice.setSelection(kind == fields.kind());
      choice.addListener(
          SWT.Selection,
          event -> {
            if (choice.getSelection() && kind != fields.kind()) {
              show(numbers, kind);
            }
          });
    }
    show(numbers, fields.kind());
  }

  private void show(Composite numbers, HouseTemplate.Kind kind) {
    fields = new TemplateFields(HouseTemplate.usual(kind));
    setTitle(kind.label());
    setDescription(kind.description());
    Arrays.stream(numbers.getChildren()).forEach(Control::dispose);
    form =
        Optional.of(
            FieldForm.grid(
                numbers,
                fields.all(),
                FormTarget.live(KigumiFactory.eINSTANCE.createHouse()),
                reason -> outdate()));
    numbers.layout();
    outdate();
  }

  private void outdate() {
    built = Optional.empty();
    setPageComplete(false);
    getControl().getDisplay().timerExec(DELAY, build);
  }

  private void build() {
    if (getControl().isDisposed()) {
      return;
    }
    HouseTemplate template = fields.template();
    Optional<String> refusal = form.flatMap(FieldForm::refusal).or(() -> refusalOf(template));
    setErrorMessage(refusal.isPresent() ? refusal.get() : null);
    if (refusal.isEmpty()) {
      Display display = getControl().getDisplay();
      Job.createSystem(
              getName(),
              (ICoreRunnable)
                  progress -> {
                    House house = builtFrom(template);
                    List<DrawingMark> front = HouseThumbnail.front(house);
                    List<DrawingMark> plan =
                        house.getElements().isEmpty()
                            ? HouseThumbnail.grid(house)
                            : HouseThumbnail.bare(house, house.getLevels().getFirst());
                    display.asyncExec(() -> arrive(template, house, List.of(front, plan)));
                  })
          .schedule();
    }
  }

  private void arrive(HouseTemplate template, House house, List<List<DrawingMark>> views) {
    if (!getControl().isDisposed()
        && template.equals(fields.template())
        && form.flatMap(FieldForm::refusal).isEmpty()) {
      built = Optional.of(house);
      IntStream.range(0, views.size()).forEach(i -> pictures.get(i).show(views.get(i)));
      setPageComplete(true);
    }
  }

  private static Optional<String> refusalOf(HouseTemplate template) {
    try {
      template.check();
      return Optional.empty();
    } catch (InputException refusal) {
      return Optional.of(String.valueOf(refusal.getMessage()));
    }
  }

  private static House builtFrom(HouseTemplate checked) {
    try {
      return checked.build();
    } catch (InputException unexpected) {
      throw new IllegalStateException(unexpected);
    }
  }
}
