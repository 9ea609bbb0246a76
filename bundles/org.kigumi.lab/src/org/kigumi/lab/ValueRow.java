package org.kigumi.lab;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The values of one specimen, fastener or the like.
 *
 * @param tags what tells it from the others in JSON, in any language
 */
record ValueRow(String title, Map<String, String> tags, List<NamedValue> values) {
  static ValueRow named(String name, NamedValue... values) {
    return new ValueRow(name, Map.of("name", name), List.of(values));
  }

  JsonObject json() {
    JsonObject object = new JsonObject();
    new TreeMap<>(tags).forEach(object::addProperty);
    values.forEach(value -> value.addTo(object));
    return object;
  }
}
