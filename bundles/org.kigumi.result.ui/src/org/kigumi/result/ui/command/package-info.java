/** The Result menu. */
@NonNullByDefault
package org.kigumi.result.ui.command;

import org.eclipse.jdt.annotation.NonNullByDefault;
