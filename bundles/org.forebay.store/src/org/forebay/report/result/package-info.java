/** What a run found, as values. Only Forebay creates these records, and may add components. */
@NonNullByDefault
package org.forebay.report.result;

import org.eclipse.jdt.annotation.NonNullByDefault;
