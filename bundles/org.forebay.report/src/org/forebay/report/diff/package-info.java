/** What differs between the results of two runs. */
@NonNullByDefault
package org.forebay.report.diff;

import org.eclipse.jdt.annotation.NonNullByDefault;
