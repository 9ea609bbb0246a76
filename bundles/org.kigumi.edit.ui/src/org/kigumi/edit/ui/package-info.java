/** The editor of a house: its bars, palette and undo stack around a GEF viewer. */
@NonNullByDefault
package org.kigumi.edit.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
