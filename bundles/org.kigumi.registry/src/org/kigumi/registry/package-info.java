/** Finds what plug-ins contribute, and names one that fails. */
@NonNullByDefault
package org.kigumi.registry;

import org.eclipse.jdt.annotation.NonNullByDefault;
