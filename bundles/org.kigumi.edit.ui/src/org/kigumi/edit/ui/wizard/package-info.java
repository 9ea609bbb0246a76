/** The wizard for a new house. */
@NonNullByDefault
package org.kigumi.edit.ui.wizard;

import org.eclipse.jdt.annotation.NonNullByDefault;
