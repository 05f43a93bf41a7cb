# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# Decides what a boot came to, from the files that it left in $result.

# The exit status of a run that has verdicts, some of them failures.
# shellcheck disable=SC2034
TESTS_FAILED=3

# How the kernel begins a report of something that must never happen.
KERNEL_REPORT='WARNING:|BUG:|BUG at|Oops|Internal error|Unable to handle|Kernel panic|Call trace:'
KERNEL_REPORT+='|KASAN:|UBSAN:|INFO: (task|rcu|trying|possible)|rcu: INFO|ODEBUG:'
KERNEL_REPORT+='|unreferenced object|new suspected memory leaks'

# Prints a line for each way in which the guest itself went wrong.
guest_faults() {
	case $(<"$result/qemu-status") in
	0) [ -e "$result/out/.status" ] || echo "the guest stopped before the job had ended" ;;
	124 | 137) echo "the guest hung: no end after $timeout s" ;;
	*) echo "QEMU failed" ;;
	esac
	LC_ALL=C awk -v report="$KERNEL_REPORT" '
		{ sub(/^\[[ 0-9.]*\] /, "") }
		$0 ~ report && !seen[$1 $2 $3]++ && n++ < 12 { all = all (all ? " / " : "") $0 }
		END { if (all) print "the kernel reported: " all }' "$result/console.log"
}

# Prints "pass", "skip" or "fail" and a name, for each test in the job's output.
# A script that is not a suite needs no plan, and is one test if it has none.
job_results() {
	local status=

	[ ! -e "$result/out/.status" ] || status=$(<"$result/out/.status")
	LC_ALL=C awk -v status="$status" -v suite="$is_suite" '
		/^1\.\.[0-9]+/ { plans++; planned = substr($1, 4) + 0; plan = $0 }
		/^ok( |$)/ { ran++; print (toupper($0) ~ /# *SKIP/ ? "skip" : "pass"), $0 }
		/^not ok( |$)/ { ran++; failed++; print "fail", $0 }
		/^Bail out!/ { failed++; print "fail", $0 }
		END {
			if (status == "")
				exit
			if (!suite && !plans && !ran)
				print (status ? "fail" : "pass"), "exit status", status
			else if (plans != 1)
				print "fail the output has", plans + 0, "plans, and must have one"
			else if (planned != ran)
				print "fail planned", planned, "tests and ran", ran + 0
			else if (status != 0 && status != 4 && !failed)
				print "fail exit status", status
			else if (!ran)
				print (toupper(plan) ~ /# *SKIP/ ? "skip" : "fail"), "no tests:", plan
		}' "$result/output.log"
}

after_hook_result() {
	local hook status=0

	hook=$(declared "$job" after)
	[ -n "$hook" ] || return 0
	(cd "$TOP" && "$SELFTESTS/$hook" "$result") >"$result/after.log" 2>&1 || status=$?
	case $status in
	0) echo "pass $hook" ;;
	4) echo "skip $hook" ;;
	*) echo "fail $hook: $(tail -n 5 "$result/after.log" | tr '\n' ' ')" ;;
	esac
}

judge() {
	{
		job_results
		guest_faults | sed 's/^/fail /'
		after_hook_result
	} >"$result/verdicts"
}

# Shows the failures, and the kernel's first report in full.
show_failures() {
	sed -n 's/^fail /FAILED: /p' "$result/verdicts"
	grep -aE -m 1 -B 3 -A 50 "$KERNEL_REPORT" "$result/console.log" || true
}

# total VERDICTS...: prints "N passed, N failed"; true if tests ran and none failed.
total() {
	LC_ALL=C awk '{ n[$1]++ }
		END {
			printf "%d passed, %d failed", n["pass"], n["fail"]
			print n["skip"] ? ", " n["skip"] " skipped" : ""
			exit n["fail"] || !NR
		}' "$@" </dev/null
}
