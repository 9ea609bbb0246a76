/** A study in words and charts. */
@NonNullByDefault
package org.kigumi.study.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
