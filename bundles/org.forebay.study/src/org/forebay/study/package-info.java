/**
 * The front door: load and save cases, then train, simulate and compare. Start at {@link
 * org.forebay.study.Cases} and {@link org.forebay.study.Run}.
 */
@NonNullByDefault
package org.forebay.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
