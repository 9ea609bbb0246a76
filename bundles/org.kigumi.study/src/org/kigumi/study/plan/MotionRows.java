package org.kigumi.study.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.TextFile;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.ShakeCase;
import org.kigumi.model.Shock;

/** Reads the rows that give a motion and its aftershocks, whose options are those of a run. */
final class MotionRows {
  private static final Messages TEXT = Messages.of(MotionRows.class);
  private static final Pattern OPTION = Pattern.compile("([A-Za-z-]+) *= *(.*)");
  private static final String CASE = "case";
  private static final String OPTIONS =
      "name, case, x, y, z, unit, dt, window, scale, scale-x, scale-y, scale-z";
  private static final double LARGEST_SCALE = 100;

  private final Path folder;
  private final List<MotionSequence> quakes = new ArrayList<>();
  private boolean lastIsNamed;

  MotionRows(Path folder) {
    this.folder = folder;
  }

  List<MotionSequence> quakes() {
    return List.copyOf(quakes);
  }

  void begin(StudyRow line) throws InputException {
    Map<String, String> options = options(line);
    Optional<String> name = Optional.ofNullable(options.remove("name"));
    ShakeCase shake = KigumiFactory.eINSTANCE.createShakeCase();
    if (options.containsKey(CASE)) {
      if (options.size() > 1) {
        throw TEXT.refusal("motion.caseAlone");
      }
      shake.setId(options.get(CASE));
    } else {
      shake.getShocks().add(shock(options, line));
    }
    lastIsNamed = name.isPresent();
    quakes.add(new MotionSequence(name.orElse(label(options)), shake, folder));
  }

  void follow(StudyRow line) throws InputException {
    if (quakes.isEmpty() || quakes.getLast().isSavedInHouse()) {
      throw TEXT.refusal("motion.thenFirst");
    }
    Map<String, String> options = options(line);
    Shock shock = shock(options, line);
    MotionSequence last = quakes.removeLast();
    last.shake().getShocks().add(shock);
    quakes.add(
        lastIsNamed
            ? last
            : new MotionSequence(last.name() + " → " + label(options), last.shake(), folder));
  }

  /** The record itself is the option of no name. */
  private static Map<String, String> options(StudyRow line) throws InputException {
    Map<String, String> options = new LinkedHashMap<>();
    for (String cell : line.from(1)) {
      Matcher option = OPTION.matcher(TextFile.narrow(cell));
      String key = option.matches() ? StudyRow.word(option.group(1)) : "";
      String value = key.isEmpty() ? cell : cell.substring(option.start(2));
      if (value.isEmpty() || options.containsKey(key)) {
        throw line.misshapen();
      }
      options.put(key, value);
    }
    return options;
  }

  private static String label(Map<String, String> options) {
    return options.entrySet().stream()
        .map(each -> each.getKey().isEmpty() ? each.getValue() : each.toString())
        .collect(Collectors.joining(" "));
  }

  private static Shock shock(Map<String, String> options, StudyRow line) throws InputException {
    Shock shock = KigumiFactory.eINSTANCE.createShock();
    for (Map.Entry<String, String> option : options.entrySet()) {
      String key = option.getKey();
      String text = option.getValue();
      String file = text.replace('\\', '/');
      StudyValue value = StudyValue.inText(text);
      switch (key) {
        case "" -> shock.setMotion(file);
        case "x" -> shock.setX(file);
        case "y" -> shock.setY(file);
        case "z" -> shock.setZ(file);
        case "unit" -> shock.setUnit(text);
        case "dt" -> shock.setDt(value.within(key, 1e-5, 0.25));
        case "window" -> window(shock, text);
        case "scale" -> shock.setScale(scale(key, value));
        case "scale-x" -> shock.setScaleX(scale(key, value));
        case "scale-y" -> shock.setScaleY(scale(key, value));
        case "scale-z" -> shock.setScaleZ(scale(key, value));
        default -> throw TEXT.refusal("motion.option", TextFile.excerpt(key), OPTIONS);
      }
    }
    if (options.containsKey("") == Stream.of("x", "y", "z").anyMatch(options::containsKey)) {
      throw line.misshapen();
    }
    return shock;
  }

  private static double scale(String key, StudyValue value) throws InputException {
    return value.within(key, -LARGEST_SCALE, LARGEST_SCALE);
  }

  private static void window(Shock shock, String text) throws InputException {
    org.kigumi.motion.process.TimeWindow span =
        org.kigumi.motion.process.TimeWindow.parse(text.replace(',', '.'));
    shock.setFrom(span.from());
    shock.setTo(span.to());
  }
}
