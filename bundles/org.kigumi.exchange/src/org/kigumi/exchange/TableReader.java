package org.kigumi.exchange;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Csv;
import org.kigumi.io.Messages;
import org.kigumi.io.NumberStyle;
import org.kigumi.io.TableRow;
import org.kigumi.io.TextFile;
import org.kigumi.model.Element;
import org.kigumi.model.Footing;
import org.kigumi.model.GridLine;
import org.kigumi.model.House;
import org.kigumi.model.Item;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.Level;
import org.kigumi.model.LoadCase;
import org.kigumi.model.ShakeCase;
import org.kigumi.model.Shock;
import org.kigumi.model.Specification;
import org.kigumi.model.catalogue.BuiltInCatalogue;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.check.ReferenceResolver;
import org.kigumi.model.check.SourceLine;
import org.kigumi.model.unit.Unit;

/** Reads a house table, whose rows may come in any order. */
final class TableReader {
  private static final Messages TEXT = Messages.of(TableReader.class);
  private static final KigumiFactory FACTORY = KigumiFactory.eINSTANCE;

  /** Some two hundred houses. */
  private static final int MOST_LINES = 100_000;

  private static final int MOST_CELLS = 40 * MOST_LINES;

  /** With more faults than this, the file is something else. */
  private static final int MOST_FAULTS = 1000;

  private final ProblemCollector problems;
  private final House house = FACTORY.createHouse();
  private final ReferenceResolver ids = new ReferenceResolver(BuiltInCatalogue::copyOf);
  private final Set<RowKind> seen = EnumSet.noneOf(RowKind.class);
  private final SetRows setRows = new SetRows(house);
  private final List<TableRow> settings = new ArrayList<>();
  private final Map<String, ShakeCase> shakeCases = new HashMap<>();
  private final Map<String, Optional<PluginRow>> pluginRows = new HashMap<>();
  private int faults;

  TableReader(ProblemCollector problems) {
    this.problems = problems;
  }

  House read(String text) throws InputException {
    TextFile.limitLines(text, MOST_LINES);
    char delimiter =
        Csv.delimiterAfter("kigumi-house", text).orElseThrow(() -> TEXT.refusal("header.missing"));
    if (text.chars().filter(letter -> letter == delimiter).count() > MOST_CELLS) {
      throw TEXT.refusal("table.tooManyCells", MOST_CELLS);
    }
    List<TableRow> rows =
        Csv.rows(text, delimiter).stream().dropWhile(TableReader::isTitle).toList();
    NumberStyle style =
        NumberStyle.of(rows.stream().flatMap(row -> row.cells().stream().skip(2)).toList());
    rows.stream()
        .filter(row -> RowKind.named(row.cell(0)).equals(Optional.of(RowKind.PLUGIN)))
        .forEach(row -> declare(new FieldReader(RowKind.PLUGIN, row, style)));
    for (TableRow row : rows) {
      if (faults > MOST_FAULTS) {
        throw TEXT.refusal(
            "table.tooManyFaults", MOST_FAULTS, problems.list().getFirst().message());
      }
      Optional<RowKind> kind = RowKind.named(row.cell(0));
      if (kind.isEmpty()) {
        readPluginRow(row, style);
      } else if (kind.get() == RowKind.SET) {
        settings.add(row);
      } else if (kind.get() != RowKind.PLUGIN) {
        readRow(kind.get(), row, style);
      }
    }
    GridLayoutBuilder.apply(house);
    ids.resolve(house);
    settings.sort(SetRows.GENERAL_FIRST);
    for (TableRow row : settings) {
      FieldReader fields = new FieldReader(RowKind.SET, row, style);
      setRows.apply(fields);
      report(house, fields);
    }
    return house;
  }

  private static boolean isTitle(TableRow row) {
    return RowKind.named(row.cell(0)).isEmpty()
        && row.cells().stream().filter(NumberStyle::looksNumeric).count() < 2;
  }

  private void readRow(RowKind kind, TableRow row, NumberStyle style) throws InputException {
    FieldReader fields = new FieldReader(kind, row, style);
    if (!seen.add(kind) && (kind == RowKind.NAME || kind == RowKind.BASE)) {
      fields.fault(TEXT.get("row.repeated", kind.word()));
    }

    EObject made =
        switch (kind) {
          case HEADER -> readHeader(fields);
          case NAME -> readName(fields);
          case BASE -> readBase(fields);
          case GRID -> readGrid(fields);
          case JOINT -> added(house.getSpecifications(), SpecificationRows.readJoint(fields));
          case CURVE -> added(house.getSpecifications(), SpecificationRows.readCurve(fields));
          case SHOCK -> added(shakeCase(fields.text()).getShocks(), (Shock) kind.read(fields, ids));
          default -> file(kind.read(fields, ids));
        };
    SourceLine.mark(made, row.line());
    report(made, fields);
  }

  private void declare(FieldReader fields) {
    PluginRow.declaredBy(fields)
        .filter(
            row ->
                !pluginRows
                    .computeIfAbsent(row.word(), word -> Optional.of(row))
                    .equals(Optional.of(row)))
        .ifPresent(
            twice ->
                fields.fault(TEXT.get("row.repeated", RowKind.PLUGIN.word() + " " + twice.word())));
    report(house, fields);
  }

  private void readPluginRow(TableRow row, NumberStyle style) {
    Optional<PluginRow> shape =
        pluginRows.computeIfAbsent(
            TextFile.narrow(row.cell(0)).toLowerCase(Locale.ROOT), PluginRow::named);
    if (shape.isPresent()) {
      FieldReader fields = new FieldReader(shape.get(), row, style);
      EObject made = file(shape.get().read(fields, ids));
      SourceLine.mark(made, row.line());
      report(made, fields);
    } else {
      faults++;
      problems.errorAtLine(
          row.line(),
          "",
          TEXT.get(
              "row.unknown",
              TextFile.excerpt(row.cell(0)),
              Arrays.stream(RowKind.values())
                  .map(RowKind::word)
                  .collect(Collectors.joining(", "))));
    }
  }

  private void report(EObject made, FieldReader fields) {
    for (String fault : fields.finish()) {
      faults++;
      if (made instanceof Item) {
        problems.unreadable(made, fault);
      } else {
        problems.errorAtLine(fields.line(), "", fault);
      }
    }
  }

  private House readHeader(FieldReader fields) throws InputException {
    double version = fields.number(Unit.PLAIN);
    if (version > RowKind.FORMAT) {
      throw TEXT.refusal("header.newer", version, RowKind.FORMAT);
    }
    return house;
  }

  /** A name typed with a comma and no quotation marks is still one name. */
  private House readName(FieldReader fields) {
    house.setName(String.join(", ", fields.rest()));
    return house;
  }

  private House readBase(FieldReader fields) {
    String word = fields.optionalText();
    Footing footing = Footing.get(TextFile.narrow(word).toLowerCase(Locale.ROOT));
    if (footing == null) {
      fields.fault(TEXT.get("base.unknown", TextFile.excerpt(word)));
    } else {
      house.setBase(footing);
    }
    boolean slides = footing == Footing.SLIDING;
    house.setStaticFriction(
        slides ? fields.number(Unit.PLAIN) : fields.number(Unit.PLAIN, house.getStaticFriction()));
    house.setKineticFriction(
        slides ? fields.number(Unit.PLAIN) : fields.number(Unit.PLAIN, house.getKineticFriction()));
    return house;
  }

  private GridLine readGrid(FieldReader fields) {
    String axis = TextFile.narrow(fields.optionalText());
    if (!axis.matches("[xXyY]")) {
      fields.fault(TEXT.get("grid.axis", TextFile.excerpt(axis)));
    }
    GridLine line =
        "x".equalsIgnoreCase(axis)
            ? added(house.getGridLinesX(), FACTORY.createGridLineX())
            : added(house.getGridLinesY(), FACTORY.createGridLineY());
    line.setId(fields.text());
    line.setCoordinate(fields.number(Unit.MILLIMETRE));
    return line;
  }

  private EObject file(EObject item) {
    return switch (item) {
      case Level level -> added(house.getLevels(), level);
      case Specification specification -> added(house.getSpecifications(), specification);
      case LoadCase loadCase -> added(house.getLoadCases(), loadCase);
      default -> added(house.getElements(), (Element) item);
    };
  }

  private ShakeCase shakeCase(String id) {
    return shakeCases.computeIfAbsent(
        id,
        unknown -> {
          ShakeCase shake = added(house.getLoadCases(), FACTORY.createShakeCase());
          shake.setId(id);
          return shake;
        });
  }

  private static <T> T added(List<? super T> list, T item) {
    list.add(item);
    return item;
  }
}
