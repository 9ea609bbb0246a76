/** The drawing board: GEF's viewer, edit parts and figures for one sheet. */
@NonNullByDefault
package org.kigumi.edit.ui.board;

import org.eclipse.jdt.annotation.NonNullByDefault;
