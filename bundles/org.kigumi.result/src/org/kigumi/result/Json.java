package org.kigumi.result;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.util.regex.Pattern;

/**
 * How records are spelt in JSON, in result files and on the command line alike.
 *
 * @noreference It is no API.
 */
public final class Json {
  static final Gson GSON =
      new GsonBuilder()
          .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
          .disableHtmlEscaping()
          .create();

  private static final Pattern PAIR = Pattern.compile("\\[\\n *([-\\d.E]+),\\n *([-\\d.E]+)\\n *]");

  private Json() {}

  /** For files that are too long to pass through one string. */
  public static Gson gson() {
    return GSON;
  }

  public static String pretty(Object result) {
    // Pairs of numbers stay on one line, or a curve would run to thousands.
    return PAIR.matcher(GSON.newBuilder().setPrettyPrinting().create().toJson(result))
            .replaceAll("[$1, $2]")
        + "\n";
  }
}
