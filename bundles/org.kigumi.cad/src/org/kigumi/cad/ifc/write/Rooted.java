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
import org.kigumi.cad.step.StepWriter;
import org.kigumi.cad.step.Token;
import org.kigumi.model.Element;

/** Writes the entities that have a GUID: products, relations and property sets. */
final class Rooted {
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
  Rooted(StepWriter step, String scope) {
    this.step = step;
    this.scope = scope;
  }

  /** The values are those after the GUID and the owner. */
  Token.Reference add(String type, String key, Object... values) {
    return withGuid(type, guid(type + "/" + key), values);
  }

  /** The first element to come from a product of another IFC file has that product's GUID. */
  Token.Reference addElement(String type, Element element, Object... values) {
    Matcher origin = GUID.matcher(Objects.toString(element.getNote(), ""));
    return origin.find() && used.add(origin.group())
        ? withGuid(type, origin.group(), values)
        : withGuid(type, guid("element/" + element.getId()), values);
  }

  void relate(String type, String key, Object one, Object other) {
    add(type, key, Token.UNSET, Token.UNSET, one, other);
  }

  /** Each value is a text, a truth or a typed token. */
  void describe(Token.Reference owner, String key, String set, Map<String, ?> values) {
    List<Token.Reference> properties =
        values.entrySet().stream()
            .map(
                value ->
                    step.share(
                        "IFCPROPERTYSINGLEVALUE",
                        value.getKey(),
                        Token.UNSET,
                        typed(value.getValue()),
                        Token.UNSET))
            .toList();
    relate(
        "IFCRELDEFINESBYPROPERTIES",
        set + "/" + key,
        List.of(owner),
        add("IFCPROPERTYSET", set + "/" + key, set, Token.UNSET, properties));
  }

  private static Token typed(@Nullable Object value) {
    return switch (value) {
      case Token token -> token;
      case Boolean truth -> new Token.Typed("IFCBOOLEAN", new Token.Word(truth ? "T" : "F"));
      case null, default -> new Token.Typed("IFCTEXT", String.valueOf(value));
    };
  }

  private Token.Reference withGuid(String type, String guid, Object... values) {
    return step.add(
        type, Stream.concat(Stream.of(guid, Token.UNSET), Arrays.stream(values)).toArray());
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
