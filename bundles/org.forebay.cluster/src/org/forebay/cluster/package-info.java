/**
 * Runs work items on other machines through Apache Ignite, which finds them, carries the jobs and
 * moves those of a lost one.
 */
@NonNullByDefault
package org.forebay.cluster;

import org.eclipse.jdt.annotation.NonNullByDefault;
