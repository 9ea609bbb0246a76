/** Charts, maps and the list of failures, tied to the clock of a result. */
@NonNullByDefault
package org.kigumi.result.ui.chart;

import org.eclipse.jdt.annotation.NonNullByDefault;
