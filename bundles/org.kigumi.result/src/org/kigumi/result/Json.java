package org.kigumi.result;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;

/** How records are spelt in JSON, in result files and on the command line alike. */
public final class Json {
  static final Gson GSON =
      new GsonBuilder()
          .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
          .disableHtmlEscaping()
          .create();

  private Json() {}

  public static String pretty(JsonObject object) {
    return GSON.newBuilder().setPrettyPrinting().create().toJson(object) + "\n";
  }
}
