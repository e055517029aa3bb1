# The value that plays each role in a pack whose manifest names none for it.
axial_strength: P_R
moment_strength: M_R
failure_share: failure_share
meeting_share: meeting_share
service_drift: theta_service
allowed_drift: gamma_max
fp_statistics: [fp_count, fp_mean, fp_cv, fp_design]
fj_statistics: [fj_count, fj_mean, fj_cv, fj_design]
fm_statistics: [fm_count, fm_mean, fm_cv, fm_design]
vm_statistics: [vm_count, vm_mean, vm_cv, vm_design]
unequal_spans: unequal_spans
tie_spacing: s_c_max
element_size: element_size
greatest_aspect: element_aspect_max
cracked_in_tension: k_in_tension
least_pier: L_pier_min
least_brace: L_brace_min
