package org.kigumi.edit.form;

import java.util.List;

/** Fields that are shown together. */
public record FormTab(String title, List<FormField> fields) {}
