/** The GEF tools that draw, paste and pan. */
@NonNullByDefault
package org.kigumi.edit.ui.tool;

import org.eclipse.jdt.annotation.NonNullByDefault;
