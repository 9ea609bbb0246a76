package org.kigumi.study.plan;

import java.util.List;

/** Something that a series varies. */
public record StudyFactor(String name, List<Choice> choices) {
  /** One of its values. With no settings it is the house as it is. */
  public record Choice(String label, List<AttributeSetting> settings) {}
}
