package org.kigumi.model.plugin;

import java.util.List;
import java.util.Map;

/**
 * An XML element as it was read.
 *
 * @param attributes in their order
 * @param text empty for one that has children
 */
public record UnreadXml(
    String name, Map<String, String> attributes, List<UnreadXml> children, String text) {}
