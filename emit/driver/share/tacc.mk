# Pattern rules for GNU make: see tacc(1).

# The tools of the same installation, unless make cannot spell their folder.
tacc_folder := $(patsubst %/tacc,%/,$(wildcard $(dir $(lastword $(MAKEFILE_LIST)))../bin/tacc))
TACC ?= $(tacc_folder)tacc
TA_EMIT ?= $(tacc_folder)ta-emit
TACC_DEPS ?= .tacc-deps
export CXX

tacc_depfile = $(TACC_DEPS)/to-$(subst /,+s,$(subst +,+p,$@)).d
tacc_quote = '$(subst ','\'',$1)'
tacc_files = -o $(call tacc_quote,$@) $(call tacc_quote,$<)
tacc_source = $(TACC) $(TACCFLAGS) -MF $(call tacc_quote,$(tacc_depfile)) $(tacc_files)

# Only a command that starts with + is given make's pipe of job slots, but -n, -q and -t would run that too.
tacc_is_dry = $(strip $(foreach letter,n q t,$(findstring $(letter),$(firstword -$(MAKEFLAGS)))))
tacc_shares_jobs = $(if $(tacc_is_dry),,+)

define tacc_rules
%: %.$1
	@mkdir -p $$(TACC_DEPS)
	$$(tacc_shares_jobs)$$(tacc_source) $$(filter %.o %.a %.so,$$^) $$(LDLIBS)
%.o: %.$1
	@mkdir -p $$(TACC_DEPS)
	$$(tacc_source) -c
%.tokens: %.$1
	@mkdir -p $$(TACC_DEPS)
	$$(tacc_source) --emit=tokens
endef
$(foreach extension,tachyon tflex td tamago tan,$(eval $(call tacc_rules,$(extension))))

%.ast: %.tokens
	$(TACC) $(TACCFLAGS) $(tacc_files) --emit=ast
%.ir: %.ast
	$(TACC) $(TACCFLAGS) $(tacc_files) --emit=ir
%.opt: %.ir
	$(TACC) $(TACCFLAGS) $(tacc_files) --emit=opt
%.cc: %.opt
	$(TA_EMIT) $(tacc_files)

# Each is written whole or not at all. If make deleted them, it would find them missing on its next run.
.PRECIOUS: %.tokens %.ast %.ir %.opt

# A depfile's first rule must not become the default goal.
tacc_goal := $(.DEFAULT_GOAL)
$(TACC_DEPS)/%.d: ;
-include $(TACC_DEPS)/to-*.d
.DEFAULT_GOAL := $(tacc_goal)
