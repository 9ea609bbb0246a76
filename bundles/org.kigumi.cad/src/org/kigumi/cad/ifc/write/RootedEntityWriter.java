package org.kigumi.cad.ifc.write;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.cad.step.StepToken;
import org.kigumi.cad.step.StepWriter;
import org.kigumi.model.Element;

/** Writes the entities that have a GUID: products, relations and property sets. */
final class RootedEntityWriter {
  private static final String DIGITS =
      "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";
  private static final Pattern GUID = Pattern.compile("(?<![\\w$])[0-3][\\w$]{21}(?![\\w$])");

  private final StepWriter step;
  private final String scope;
  private final Set<String> used = new HashSet<>();

  /**
   * The same scope and key give the same GUID in every export, so that a BIM program can match
   * them.
   */
  RootedEntityWriter(StepWriter step, String scope) {
    this.step = step;
    this.scope = scope;
  }

  /** The values are those after the GUID and the owner. */
  StepToken.Reference add(String type, String key, Object... values) {
    return withGuid(type, guid(type + "/" + key), values);
  }

  /** The first element to come from a product of another IFC file has that product's GUID. */
  StepToken.Reference addElement(String type, Element element, Object... values) {
    Matcher origin = GUID.matcher(Objects.toString(element.getNote(), ""));
    return origin.find() && used.add(origin.group())
        ? withGuid(type, origin.group(), values)
        : withGuid(type, guid("element/" + element.getId()), values);
  }

  void relate(String type, String key, Object one, Object other) {
    add(type, key, StepToken.UNSET, StepToken.UNSET, one, other);
  }

  /** Each value is a text, a truth or a typed token. */
  void describe(StepToken.Reference owner, String key, String set, Map<String, ?> values) {
    List<StepToken.Reference> properties =
        values.entrySet().stream()
            .map(
                value ->
                    step.share(
                        "IFCPROPERTYSINGLEVALUE",
                        value.getKey(),
                        StepToken.UNSET,
                        typed(value.getValue()),
                        StepToken.UNSET))
            .toList();
    relate(
        "IFCRELDEFINESBYPROPERTIES",
        set + "/" + key,
        List.of(owner),
        add("IFCPROPERTYSET", set + "/" + key, set, StepToken.UNSET, properties));
  }

  private static StepToken typed(@Nullable Object value) {
    return switch (value) {
      case StepToken token -> token;
      case Boolean truth ->
          new StepToken.Typed("IFCBOOLEAN", new StepToken.Word(truth ? "T" : "F"));
      case null, default -> new StepToken.Typed("IFCTEXT", String.valueOf(value));
    };
  }

  private StepToken.Reference withGuid(String type, String guid, Object... values) {
    return step.add(
        type, Stream.concat(Stream.of(guid, StepToken.UNSET), Arrays.stream(values)).toArray());
  }

  private String guid(String key) {
    UUID uuid = UUID.nameUUIDFromBytes((scope + "/" + key).getBytes(StandardCharsets.UTF_8));
    BigInteger number = new BigInteger(uuid.toString().replace("-", ""), 16);
    String guid =
        IntStream.range(0, 22)
            .mapToObj(
                i -> String.valueOf(DIGITS.charAt(number.shiftRight(6 * (21 - i)).intValue() & 63)))
            .collect(Collectors.joining());
    return used.add(guid) ? guid : guid(key + "/" + used.size());
  }
}
