/** Results in words and tables, for the command line and the workbench alike. */
@NonNullByDefault
package org.kigumi.result.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
