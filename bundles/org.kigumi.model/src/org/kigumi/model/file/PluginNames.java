package org.kigumi.model.file;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.kigumi.model.Document;
import org.kigumi.model.plugin.PluginMetamodels;

/**
 * A file names the plug-in of each namespace in its xsi:schemaLocation, so that one which is
 * missing can be asked for.
 */
final class PluginNames {
  static final String ATTRIBUTE = "xsi:schemaLocation";

  private static final String PLACE = "platform:/plugin/";
  private static final Pattern PAIR = Pattern.compile("(?<!\\S)(\\S+)\\s+" + PLACE + "([^/\\s]+)");

  private PluginNames() {}

  /** Empty for a file that needs no plug-in. */
  static String of(Document document) {
    return document.eContents().stream()
        .map(EObject::eClass)
        .filter(type -> !PluginMetamodels.pluginOf(type).isEmpty())
        .map(
            type ->
                type.getEPackage().getNsURI()
                    + " "
                    + PLACE
                    + PluginMetamodels.pluginOf(type).replaceAll("[\\s/]", "_"))
        .distinct()
        .sorted()
        .collect(Collectors.joining(" "));
  }

  /** Empty where it is not named. */
  static String find(String attribute, String namespace) {
    return PAIR.matcher(attribute)
        .results()
        .filter(pair -> pair.group(1).equals(namespace))
        .map(pair -> pair.group(2))
        .findFirst()
        .orElse("");
  }
}
