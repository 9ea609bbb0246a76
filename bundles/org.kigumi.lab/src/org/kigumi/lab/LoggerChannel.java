package org.kigumi.lab;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.TextFile;
import org.kigumi.joints.logger.LoggerFile;

/**
 * The load or the deformation of a logger's file: which column it is, and in what unit.
 *
 * @param titles what its column is usually called
 */
record LoggerChannel(LabParameter column, LabParameter unit, boolean isLoad, Pattern titles) {
  static final LoggerChannel LOAD =
      of("load", true, "load|force|shear(?!.*(angle|strain))|moment|荷重|せん断力|モーメント|^[PQF](?![a-z])");
  static final LoggerChannel DEFORMATION =
      of(
          "deformation",
          false,
          "drift|angle|gamma|disp|slip|deform|rotation|theta|delta|変位|変形|すべり|回転角|[γδθ]");

  private static final Messages TEXT = Messages.of(LoggerChannel.class);

  private static LoggerChannel of(String name, boolean isLoad, String titles) {
    return new LoggerChannel(
        LabParameter.of("curve." + name + "-column", LabParameter.Kind.TEXT),
        LabParameter.choice(
            "curve." + name + "-unit",
            LoggedUnit.ofLoads(isLoad).stream().map(unit -> unit.word).toList()),
        isLoad,
        Pattern.compile(titles, Pattern.CASE_INSENSITIVE));
  }

  /** The one that the user names, by number or title, or else the only one whose title suits. */
  OptionalInt find(LoggerFile file, LabSettings settings) throws InputException {
    if (!settings.has(column)) {
      return only(file, each -> suits(file.title(each)));
    }
    String name = TextFile.narrow(settings.text(column));
    OptionalInt found =
        name.matches("\\d{1,4}")
            ? only(file, each -> each + 1 == Integer.parseInt(name))
            : only(
                file,
                each -> file.title(each).matches("(?i)" + Pattern.quote(name) + "([ (\\[].*)?"));
    if (found.isEmpty()) {
      throw TEXT.refusal(
          "column.unknown", settings.nameOf(column), TextFile.excerpt(name), list(file));
    }
    return found;
  }

  /** Of two columns, each is the one that the other is not. */
  int orTheOther(OptionalInt own, OptionalInt other, LoggerFile file, LabSettings settings)
      throws InputException {
    OptionalInt left =
        other.isPresent() && file.columns().size() == 2
            ? only(file, each -> each != other.getAsInt())
            : OptionalInt.empty();
    return (own.isPresent() ? own : left)
        .orElseThrow(() -> TEXT.refusal("column.which", settings.nameOf(column), list(file)));
  }

  /** It is never guessed: kgf taken for N would be wrong tenfold, and look right. */
  LoggedUnit unitOf(String title, LabSettings settings, Consumer<String> doubts)
      throws InputException {
    Optional<LoggedUnit> stated = LoggedUnit.statedIn(title);
    if (!settings.has(unit)) {
      return stated
          .filter(each -> each.isLoad() == isLoad)
          .orElseThrow(
              () ->
                  TEXT.refusal(
                      "unit.which", settings.nameOf(unit), String.join(", ", unit.choices())));
    }
    LoggedUnit given = LoggedUnit.ofLoads(isLoad).get(settings.choice(unit));
    stated
        .filter(each -> each != given)
        .ifPresent(each -> doubts.accept(TEXT.get("unit.overruled", title, given.word)));
    return given;
  }

  private boolean suits(String title) {
    return LoggedUnit.statedIn(title)
        .map(stated -> stated.isLoad() == isLoad)
        .orElseGet(() -> titles.matcher(title).find());
  }

  private static OptionalInt only(LoggerFile file, IntPredicate test) {
    int[] found = file.columns().stream().mapToInt(Integer::intValue).filter(test).toArray();
    return found.length == 1 ? OptionalInt.of(found[0]) : OptionalInt.empty();
  }

  /** The columns with their titles and ranges, one to a line, and why any titles are missing. */
  private static String list(LoggerFile file) {
    return Stream.concat(
            file.columns().stream()
                .map(
                    each -> "  " + (each + 1 + " " + file.title(each)).strip() + range(file, each)),
            file.doubts().stream())
        .collect(Collectors.joining("\n", "\n", ""));
  }

  private static String range(LoggerFile file, int column) {
    try {
      DoubleSummaryStatistics values = Arrays.stream(file.values(column)).summaryStatistics();
      return ": "
          + DisplayUnit.PLAIN.digits(values.getMin())
          + " … "
          + DisplayUnit.PLAIN.digits(values.getMax());
    } catch (InputException damaged) {
      return "";
    }
  }
}
