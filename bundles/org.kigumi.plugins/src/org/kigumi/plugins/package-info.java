/** Finds what plug-ins contribute, and names one that fails. */
@NonNullByDefault
package org.kigumi.plugins;

import org.eclipse.jdt.annotation.NonNullByDefault;
