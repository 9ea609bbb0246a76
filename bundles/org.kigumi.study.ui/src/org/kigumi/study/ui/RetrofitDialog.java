package org.kigumi.study.ui;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.kigumi.diagnostics.InputException;
import org.kigumi.edit.EditContext;
import org.kigumi.edit.SpecificationLibrary;
import org.kigumi.edit.form.ChoiceField;
import org.kigumi.edit.form.FormField;
import org.kigumi.edit.form.TextField;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Specification;
import org.kigumi.model.catalogue.BuiltInCatalogue;
import org.kigumi.study.plan.MarginOptions;
import org.kigumi.study.result.RetrofitAdvice;
import org.kigumi.study.retrofit.RetrofitMeasure;
import org.kigumi.study.retrofit.RetrofitOptions;
import org.kigumi.study.retrofit.RetrofitRequest;
import org.kigumi.study.retrofit.SiteFinder;
import org.kigumi.ui.MyCatalogue;

/** Asks for the target, the measures with their prices, and the places that the owner allows. */
final class RetrofitDialog extends AskingDialog<RetrofitRequest> {
  private static final Messages TEXT = Messages.of(RetrofitDialog.class);
  private static final int WIDTH = 450;

  /** What was typed last, so that a second search needs only its changes. */
  private static final Map<String, String> REMEMBERED = new HashMap<>();

  private record OfferFields(
      List<Specification> entries,
      ChoiceField entry,
      Optional<ChoiceField> faces,
      TextField price,
      Optional<TextField> weight) {}

  private final StudyStart question;
  private final TextField margin =
      words(TEXT.get("retrofit.margin"), "", Numbers.brief(RetrofitRequest.USUAL_MARGIN));
  private final TextField drift;
  private final TextField waves =
      words(TEXT.get("retrofit.waves"), "", String.valueOf(RetrofitRequest.USUAL_WAVES));
  private final List<OfferFields> offers;
  private Optional<SiteTable> sites = Optional.empty();

  RetrofitDialog(Shell parent, StudyStart question) {
    super(parent, TEXT.get("retrofit.title"), TEXT.get("under", question.quake().name()));
    this.question = question;
    // Not remembered, since each house has its own.
    double limit = RetrofitRequest.usualDrift(question.house(), question.quake());
    drift = new TextField(TEXT.get("retrofit.drift"), "", "1/" + Numbers.brief(1 / limit));
    offers =
        List.of(
            offer("wall", 1, Literals.WALL__CURVE, "plywood"),
            offer("wall", 2, Literals.WALL__CURVE, ""),
            offer("hardware", 1, Literals.MEMBER__START_JOINT, "retrofit-hold-down-15"),
            offer("hardware", 2, Literals.MEMBER__START_JOINT, ""));
  }

  @Override
  void fill(Composite area) {
    addFields(area, fields(), TEXT.get("retrofit.hint"), WIDTH);
    sites =
        Optional.of(
            new SiteTable(area, SiteFinder.of(question.house()), question.open().selectedIds()));
  }

  @Override
  RetrofitRequest read() throws InputException {
    fields().forEach(field -> REMEMBERED.put(field.label(), field.text().orElse("")));
    List<RetrofitMeasure> priced = new ArrayList<>();
    for (OfferFields offer : offers) {
      for (Specification entry : offer.entries) {
        if (offer.entry.key().equals(entry.getId())) {
          priced.add(read(offer, entry));
        }
      }
    }
    return new RetrofitRequest(
        question.subject(),
        question.quake(),
        new RetrofitOptions(question.house(), sites.orElseThrow().allowed(), priced),
        new RetrofitAdvice.Target(
            number(margin, MarginOptions.LOWEST_LIMIT, RetrofitRequest.HIGHEST_MARGIN),
            drift.words().isEmpty()
                ? null
                : Double.valueOf(
                    number(drift, RetrofitRequest.LEAST_DRIFT, RetrofitRequest.MOST_DRIFT)),
            (int) Math.round(number(waves, 1, RetrofitRequest.MOST_WAVES))),
        RetrofitRequest.USUAL_CUTS,
        EditContext.TYPES);
  }

  private RetrofitMeasure read(OfferFields fields, Specification entry) throws InputException {
    RetrofitMeasure offer =
        new RetrofitMeasure(
            entry,
            fields.faces.map(faces -> Integer.parseInt(faces.key())).orElse(1),
            number(fields.price, RetrofitMeasure.LOWEST_PRICE, RetrofitMeasure.HIGHEST_PRICE));
    Optional<TextField> weight = fields.weight.filter(typed -> !typed.words().isEmpty());
    return weight.isEmpty()
        ? offer
        : offer.weighing(1000 * number(weight.get(), 0, RetrofitMeasure.HEAVIEST / 1000));
  }

  private List<FormField> fields() {
    return Stream.concat(
            Stream.<FormField>of(margin, drift, waves),
            offers.stream()
                .flatMap(
                    offer ->
                        Stream.of(
                                Stream.of(offer.entry),
                                offer.faces.stream(),
                                Stream.of(offer.price),
                                offer.weight.stream())
                            .<FormField>flatMap(some -> some)))
        .toList();
  }

  private OfferFields offer(String kind, int number, EReference use, String usual) {
    List<Specification> entries =
        new SpecificationLibrary(question.house(), MyCatalogue.entries()).choicesFor(use);
    List<FormField.Choice> choices =
        Stream.concat(
                Stream.of(new FormField.Choice("", TEXT.get("retrofit.none"))),
                entries.stream()
                    .map(
                        entry ->
                            new FormField.Choice(entry.getId(), BuiltInCatalogue.nameOf(entry))))
            .toList();
    String label = TEXT.get("retrofit." + kind, number);
    String last = REMEMBERED.getOrDefault(label, usual);
    return new OfferFields(
        entries,
        new ChoiceField(
            label,
            choices,
            choices.stream().anyMatch(choice -> choice.key().equals(last)) ? last : usual),
        kind.equals("wall")
            ? Optional.of(faces(TEXT.get("retrofit.faces", label)))
            : Optional.empty(),
        words(TEXT.get("retrofit.price", label), TEXT.get("retrofit." + kind + ".unit"), ""),
        kind.equals("wall")
            ? Optional.of(words(TEXT.get("retrofit.weight", label), "kN/m²", ""))
            : Optional.empty());
  }

  private static ChoiceField faces(String label) {
    return new ChoiceField(
        label,
        List.of(
            new FormField.Choice("1", TEXT.get("retrofit.oneFace")),
            new FormField.Choice("2", TEXT.get("retrofit.bothFaces"))),
        REMEMBERED.getOrDefault(label, "1"));
  }

  private static TextField words(String label, String unit, String usual) {
    return new TextField(label, unit, REMEMBERED.getOrDefault(label, usual));
  }
}
