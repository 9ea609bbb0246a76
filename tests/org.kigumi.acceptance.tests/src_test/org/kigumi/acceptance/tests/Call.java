package org.kigumi.acceptance.tests;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Locale;
import org.kigumi.cli.Main;

/** One command, carried out in this process. */
public record Call(int status, String out, String err) {
  /** The names of files count from the folder, which holds the user's own folder too. */
  public static Call of(Path folder, String... arguments) {
    String[] words = arguments.clone();
    for (int i = 1; i < words.length; i++) {
      if (words[i].matches("[^=]*\\.[a-zA-Z][\\w-]*")
          || words[i - 1].matches("--out|--checks")
          || words[i - 1].matches("report|convert") && !words[i].startsWith("-")) {
        words[i] = folder.resolve(words[i]).toString();
      }
    }
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Locale before = Locale.getDefault();
    System.setProperty("kigumi.home", folder.resolve("home").toString());
    try {
      int status = Main.execute(new PrintWriter(out), new PrintWriter(err), words);
      return new Call(status, out.toString(), err.toString().replace(folder + File.separator, ""));
    } finally {
      System.clearProperty("kigumi.home");
      Locale.setDefault(before);
    }
  }

  public static String file(String name) {
    return Checkout.ROOT.resolve(name).toString();
  }

  public JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }
}
