/** What a plug-in implements to add a type of element. Quantities are in N, m, kg, s and rad. */
@NonNullByDefault
package org.kigumi.analysis.spi;

import org.eclipse.jdt.annotation.NonNullByDefault;
