package org.kigumi.study.ui;

import org.kigumi.model.catalogue.BuiltInCatalogue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.kigumi.edit.Library;
import org.kigumi.edit.Workshop;
import org.kigumi.edit.form.Field;
import org.kigumi.edit.form.Pick;
import org.kigumi.edit.form.Words;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Specification;
import org.kigumi.study.plan.Search;
import org.kigumi.study.result.Advice;
import org.kigumi.study.retrofit.Offer;
import org.kigumi.study.retrofit.Retrofit;
import org.kigumi.study.retrofit.Sites;
import org.kigumi.study.retrofit.Works;
import org.kigumi.diagnostics.InputException;
import org.kigumi.text.Messages;
import org.kigumi.text.Numbers;
import org.kigumi.ui.MyCatalogue;

/** Asks for the target, the measures with their prices, and the places that the owner allows. */
final class RetrofitDialog extends AskingDialog<Retrofit> {
  private static final Messages TEXT = Messages.of(RetrofitDialog.class);
  private static final int WIDTH = 450;

  /** What was typed last, so that a second search needs only its changes. */
  private static final Map<String, String> REMEMBERED = new HashMap<>();

  private record OfferFields(
      List<Specification> entries,
      Pick entry,
      Optional<Pick> faces,
      Words price,
      Optional<Words> weight) {}

  private final Question question;
  private final Words margin =
      words(TEXT.get("retrofit.margin"), "", Numbers.brief(Retrofit.USUAL_MARGIN));
  private final Words drift;
  private final Words waves =
      words(TEXT.get("retrofit.waves"), "", String.valueOf(Retrofit.USUAL_WAVES));
  private final List<OfferFields> offers;
  private Optional<SiteTable> sites = Optional.empty();

  RetrofitDialog(Shell parent, Question question) {
    super(parent, TEXT.get("retrofit.title"), TEXT.get("under", question.quake().name()));
    this.question = question;
    // Not remembered, since each house has its own.
    double limit = Retrofit.usualDrift(question.house(), question.quake());
    drift = new Words(TEXT.get("retrofit.drift"), "", "1/" + Numbers.brief(1 / limit));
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
        Optional.of(new SiteTable(area, Sites.of(question.house()), question.open().selectedIds()));
  }

  @Override
  Retrofit read() throws InputException {
    fields().forEach(field -> REMEMBERED.put(field.label(), field.text().orElse("")));
    List<Offer> priced = new ArrayList<>();
    for (OfferFields offer : offers) {
      for (Specification entry : offer.entries) {
        if (offer.entry.key().equals(entry.getId())) {
          priced.add(read(offer, entry));
        }
      }
    }
    return new Retrofit(
        question.subject(),
        question.quake(),
        new Works(question.house(), sites.orElseThrow().allowed(), priced),
        new Advice.Target(
            number(margin, Search.LOWEST_LIMIT, Retrofit.HIGHEST_MARGIN),
            drift.words().isEmpty()
                ? null
                : Double.valueOf(number(drift, Retrofit.LEAST_DRIFT, Retrofit.MOST_DRIFT)),
            (int) Math.round(number(waves, 1, Retrofit.MOST_WAVES))),
        Retrofit.USUAL_CUTS,
        Workshop.TYPES);
  }

  private Offer read(OfferFields fields, Specification entry) throws InputException {
    Offer offer =
        new Offer(
            entry,
            fields.faces.map(faces -> Integer.parseInt(faces.key())).orElse(1),
            number(fields.price, Offer.LOWEST_PRICE, Offer.HIGHEST_PRICE));
    Optional<Words> weight = fields.weight.filter(typed -> !typed.words().isEmpty());
    return weight.isEmpty()
        ? offer
        : offer.weighing(1000 * number(weight.get(), 0, Offer.HEAVIEST / 1000));
  }

  private List<Field> fields() {
    return Stream.concat(
            Stream.<Field>of(margin, drift, waves),
            offers.stream()
                .flatMap(
                    offer ->
                        Stream.of(
                                Stream.of(offer.entry),
                                offer.faces.stream(),
                                Stream.of(offer.price),
                                offer.weight.stream())
                            .<Field>flatMap(some -> some)))
        .toList();
  }

  private OfferFields offer(String kind, int number, EReference use, String usual) {
    List<Specification> entries =
        new Library(question.house(), MyCatalogue.entries()).choicesFor(use);
    List<Field.Choice> choices =
        Stream.concat(
                Stream.of(new Field.Choice("", TEXT.get("retrofit.none"))),
                entries.stream().map(entry -> new Field.Choice(entry.getId(), BuiltInCatalogue.nameOf(entry))))
            .toList();
    String label = TEXT.get("retrofit." + kind, number);
    String last = REMEMBERED.getOrDefault(label, usual);
    return new OfferFields(
        entries,
        new Pick(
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

  private static Pick faces(String label) {
    return new Pick(
        label,
        List.of(
            new Field.Choice("1", TEXT.get("retrofit.oneFace")),
            new Field.Choice("2", TEXT.get("retrofit.bothFaces"))),
        REMEMBERED.getOrDefault(label, "1"));
  }

  private static Words words(String label, String unit, String usual) {
    return new Words(label, unit, REMEMBERED.getOrDefault(label, usual));
  }
}
